import { sumBy } from 'es-toolkit';
import type { DatedGame } from '../../game/game';
import { isRemoved, type Removal } from '../../game/removal';
import { gamesIn, type Tally } from '../../game/tally';
import type { RestartEntry } from '../../stats/restart';
import { recordKey, restartKey, type RecordEntry, type SettingField } from '../../storage/entry-schemas';
import { dailyItem, tallyItem } from '../../storage/history/items';
import type { SettingFields } from '../../storage/settings';
import { mergeDaily, mergeRemoval, mergeRestart, mergeSetting, mergeTally, type Merge } from './rules';

export interface Entries {
  settings: SettingField;
  restarts: RestartEntry;
  records: RecordEntry;
  tallies: Tally;
  removals: Removal;
  dailies: DatedGame;
}

export type Part = keyof Entries;
/** Every part but the settings is a list, whose entries have their own keys in them. */
export type ListPart = Exclude<Part, 'settings'>;

/** Everything that is synced and backed up, or some of it, as one map for each kind of entry. */
export type Snapshot = { [P in Part]: Map<string, Entries[P]> };

const MERGES: { [P in Part]: Merge<Entries[P]> } = {
  settings: mergeSetting,
  restarts: mergeRestart,
  records: mergeSetting,
  tallies: mergeTally,
  removals: mergeRemoval,
  dailies: mergeDaily,
};

const KEYS: { [P in ListPart]: (entry: Entries[P]) => string } = {
  restarts: restartKey,
  records: recordKey,
  tallies: (tally) => tallyItem(tally).key,
  // A removal has the key of the daily that it removes, so either finds the other.
  removals: (removal) => dailyItem(removal).key,
  dailies: (game) => dailyItem(game).key,
};

/** A backup has its lists in this order, so that a file which is cut short has no game without what hides it. */
export const LIST_PARTS = Object.keys(KEYS) as ListPart[];

/** Builds a snapshot, one kind of entry at a time. */
export function buildSnapshot(build: <P extends Part>(part: P) => Map<string, Entries[P]>): Snapshot {
  return Object.fromEntries(Object.keys(MERGES).map((part) => [part, build(part as Part)])) as Snapshot;
}

type Lists = { [P in ListPart]?: Iterable<Entries[P]> } & { settings?: SettingFields };

function put<T>(entries: Map<string, T>, key: string, value: T, merge: Merge<T>): void {
  const known = entries.get(key);
  entries.set(key, known ? merge(known, value) : value);
}

/** Makes a snapshot from lists of entries. Several copies of one entry are merged. */
export function snapshotOf(lists: Lists = {}): Snapshot {
  const snapshot: Snapshot = {
    ...buildSnapshot(() => new Map()),
    settings: new Map(Object.entries(lists.settings ?? {})),
  };
  LIST_PARTS.forEach(<P extends ListPart>(part: P) => {
    for (const entry of (lists[part] ?? []) as Iterable<Entries[P]>)
      put<Entries[P]>(snapshot[part], KEYS[part](entry), entry, MERGES[part]);
  });
  return snapshot;
}

/** The merge is commutative, associative and idempotent. What one side lacks is never taken as deleted. */
export function mergeSnapshots(...snapshots: Snapshot[]): Snapshot {
  return buildSnapshot((part) => {
    const merged = new Map<string, Entries[typeof part]>();
    for (const snapshot of snapshots)
      for (const [key, entry] of snapshot[part]) put(merged, key, entry, MERGES[part]);
    return merged;
  });
}

/** Returns the entries that merging `offered` into `known` would add or change, in their merged form. */
export function changesFrom(known: Snapshot, offered: Snapshot): Snapshot {
  return buildSnapshot((part) => {
    const changes = new Map<string, Entries[typeof part]>();
    for (const [key, theirs] of offered[part]) {
      const ours = known[part].get(key);
      const merged = ours ? MERGES[part](ours, theirs) : theirs;
      if (merged !== ours) changes.set(key, merged);
    }
    return changes;
  });
}

/** Call this before a merge, in which a removed game could beat the one that was played on its date since. */
export function withoutRemoved(snapshot: Snapshot, removals: Snapshot['removals']): Snapshot {
  const dailies = new Map(snapshot.dailies);
  for (const [key, removal] of removals) {
    const game = dailies.get(key);
    if (game && isRemoved(game, removal)) dailies.delete(key);
  }
  return { ...snapshot, dailies };
}

export const entryCount = (snapshot: Snapshot): number => sumBy(Object.values(snapshot), ({ size }) => size);

export interface GameCounts {
  dailies: number;
  practiceGames: number;
}

export function gameCountsIn({ dailies, tallies }: Snapshot): GameCounts {
  return { dailies: dailies.size, practiceGames: sumBy([...tallies.values()], gamesIn) };
}

export function gameCount(snapshot: Snapshot): number {
  const { dailies, practiceGames } = gameCountsIn(snapshot);
  return dailies + practiceGames;
}
