import { dayOf } from '../../game/calendar';
import { readLocalSnapshot } from '../merge/local';
import { reconcile } from '../merge/reconcile';
import { saveMerged, type MergeCounts, type OnProgress } from '../merge/save';
import { entryCount, gameCountsIn, type GameCounts } from '../merge/snapshot';
import { BackupError } from './body';
import { readDeviceSettings, restoreDeviceSettings } from './device-settings';
import { writeBackup } from './document';
import { readBackup, type Backup, type SkippedEntry } from './read';

export interface ExportResult extends GameCounts {
  file: File;
}

export interface ImportResult {
  counts: MergeCounts;
  leftOut: SkippedEntry[];
  isCut: boolean;
}

// The file must outlive a save dialog, since a browser may not read it until the player has chosen where it goes.
const DOWNLOAD_LIFETIME_MS = 10 * 60_000;

export async function exportBackup(now = new Date()): Promise<ExportResult> {
  const snapshot = await readLocalSnapshot();
  const text = writeBackup(snapshot, now, { device: await readDeviceSettings() });
  return {
    file: new File([text], `wordish-${dayOf(now)}.json`, { type: 'application/json' }),
    ...gameCountsIn(snapshot),
  };
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}

/** Throws a BackupError if the file cannot be used. */
export async function openBackup(file: Blob): Promise<Backup> {
  const backup = await readBackup(file);
  if (backup.isCut && entryCount(backup.snapshot) + backup.leftOut.length === 0)
    throw new BackupError('truncated');
  return backup;
}

/** Merges a backup into this browser. It throws a BackupError, having changed nothing, if the file cannot be used. */
export async function importBackup(file: Blob, onProgress?: OnProgress): Promise<ImportResult> {
  const { snapshot, device, leftOut, isCut } = await openBackup(file);
  // These come first, or browser sync would send the games before it was switched off.
  const restored = await restoreDeviceSettings(device);
  const counts = await saveMerged(
    reconcile(await readLocalSnapshot(), snapshot, Date.now()).changes,
    onProgress,
  );
  return { counts: { ...counts, settings: counts.settings + restored }, leftOut, isCut };
}
