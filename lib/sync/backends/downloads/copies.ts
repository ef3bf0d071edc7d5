import { sum } from '../../../stats/stats';
import { randomId } from '../../../storage/random-id';
import { canonicalJson } from '../../merge/canonical-json';
import { gameCount, type Snapshot } from '../../merge/snapshot';
import type { BackupCopy } from '../../status/state';

const KEPT_COPIES = 4;

/** The path within the Downloads folder. The date comes first, so that the newest copy is the last by name. */
export const backupPathFor = ({ series }: BackupCopy, day: string): string =>
  `Wordish/wordish-${day}-${series}.json`;

/** The files to keep and to remove, once `file` is saved. */
export function backupFilesAfterSaving(
  copy: BackupCopy,
  file: string,
  replacesLast: boolean,
): { kept: string[]; spare: string[] } {
  const before = copy.files ?? [];
  const older = (replacesLast ? before.slice(0, -1) : before).filter((other) => other !== file);
  const kept = [...older, file].slice(-KEPT_COPIES);
  return { kept, spare: before.filter((other) => !kept.includes(other)) };
}

/** Removed games are counted, so this never falls unless something was lost. */
function gamesEverPlayed(snapshot: Snapshot): number {
  return gameCount(snapshot) + sum([...snapshot.removals.values()].map(({ starts }) => starts.length));
}

async function digestOf(snapshot: Snapshot): Promise<string> {
  const text = new TextEncoder().encode(canonicalJson(Object.values(snapshot).map(Object.fromEntries)));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', text))));
}

/**
 * Returns `last` itself if nothing has changed. A fresh install, or one that has lost games, begins a new series, so
 * no fuller copy is ever overwritten or removed.
 */
export async function nextBackupCopy(snapshot: Snapshot, last: BackupCopy | undefined): Promise<BackupCopy> {
  const games = gamesEverPlayed(snapshot);
  const digest = await digestOf(snapshot);
  if (!last || games < last.games) return { series: randomId(), files: [], games, digest };
  return digest === last.digest ? last : { ...last, games, digest };
}
