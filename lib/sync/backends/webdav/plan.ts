import type { Backup } from '../../backup/read';
import {
  changesFrom,
  entryCount,
  gameCount,
  mergeSnapshots,
  snapshotOf,
  withoutRemoved,
  type Snapshot,
} from '../../merge/snapshot';
import type { GamesOnServer } from '../../status/state';

/** Tells whether the server's file is cut short, or lacks anything of `merged`, which is all that this browser has. */
export function needsUpload(merged: Snapshot, file: Backup | undefined): boolean {
  const theirs = withoutRemoved(file?.snapshot ?? snapshotOf(), merged.removals);
  return file?.isCut || entryCount(changesFrom(theirs, merged)) > 0;
}

export function countGamesOnServer(theirs: Snapshot, ours: Snapshot): GamesOnServer {
  return { all: gameCount(theirs), added: gameCount(mergeSnapshots(ours, theirs)) - gameCount(ours) };
}
