import { dayOf } from '../../../game/calendar';
import { readDeviceSettings } from '../../backup/device-settings';
import { writeBackup } from '../../backup/document';
import { SyncError } from '../../status/errors';
import { readLocalSnapshot } from '../../merge/local';
import type { SyncBackend, SyncTrigger } from '../../scheduling/runner';
import type { SyncReport, Status, OnOff } from '../../status/state';
import { hasDownloadsAccess, onDownloadsAccess, switchBackups } from './access';
import { backupPathFor, backupFilesAfterSaving, nextBackupCopy } from './copies';
import { removeFromDownloads, saveToDownloads } from './save';
import { downloadsConfig } from './config';

const DAY_MINUTES = 24 * 60;
const WEEK_MINUTES = 7 * DAY_MINUTES;

/** The result is negative if a copy is overdue, or if the last one is dated in the future by a wrong clock. */
function minutesUntilDue({ lastSuccessAt = 0 }: Status): number {
  const passed = (Date.now() - lastSuccessAt) / 60_000;
  return passed < 0 ? -1 : WEEK_MINUTES - passed;
}

async function exchange(_: OnOff, reason: SyncTrigger, before: Status): Promise<SyncReport | undefined> {
  const isWanted = reason === 'request' || before.failures > 0;
  if (!isWanted && minutesUntilDue(before) > 0) return undefined;
  if (!(await hasDownloadsAccess())) throw new SyncError('no-downloads');
  const kept = await readLocalSnapshot();
  const last = before.findings?.copy;
  const copy = await nextBackupCopy(kept, last);
  if (copy.games === 0 || (copy === last && !isWanted)) return undefined;
  const now = new Date();
  const file = backupPathFor(copy, dayOf(now));
  const text = writeBackup(kept, now, { device: await readDeviceSettings() });
  const { savedAs, wasAsked } = await saveToDownloads(file, text);
  if (savedAs) return { copy: { ...copy, savedAs } };
  // An unchanged copy replaces the last one, so that it does not push an older, different copy out.
  const { kept: files, spare } = backupFilesAfterSaving(copy, file, copy === last && !last.savedAs);
  // Removing a file takes another download, for which the browser would show its dialog again.
  if (!wasAsked) for (const old of spare) await removeFromDownloads(old, text);
  return { copy: { series: copy.series, games: copy.games, digest: copy.digest, files } };
}

function minutesAfter(status: Status): number {
  // A player who cancelled the browser's save dialog should not see it again for a week.
  if (status.failures > 0) return status.lastError?.cause === 'asks-where' ? WEEK_MINUTES : DAY_MINUTES;
  return minutesUntilDue(status) > 0 ? minutesUntilDue(status) : DAY_MINUTES;
}

export const downloadsBackend: SyncBackend<OnOff> = {
  ...downloadsConfig,
  bringsGames: false,
  listen: () => onDownloadsAccess(() => void switchBackups(true).catch(console.error)),
  exchange,
  minutesAfter,
  waits: (_, reason) => reason !== 'request',
};
