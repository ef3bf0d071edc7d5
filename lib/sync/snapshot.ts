import type { DailyGame } from '../game/game';
import type { Tally } from '../game/tally';
import type { BoardsDaily, VariantTally } from '../game/variants';
import { dailyKey } from '../storage/history/keys';
import type { SettingField, SettingFields } from '../storage/settings';
import { boardsSlot } from '../storage/variants';
import {
  mergeBoards,
  mergeDaily,
  mergeRemoval,
  mergeSetting,
  mergeTally,
  mergeVariantTally,
  type CarriedRemoval,
  type Merge,
} from './merge';

interface Entries {
  dailies: DailyGame;
  /** Under the key of their date's daily. */
  removals: CarriedRemoval;
  tallies: Tally;
  settings: SettingField;
  boards: BoardsDaily;
  variantTallies: VariantTally;
}

export type Part = keyof Entries;

/** All that travels between browsers, or a part of it. */
export type Snapshot = { [P in Part]: Map<string, Entries[P]> };

const MERGES: { [P in Part]: Merge<Entries[P]> } = {
  dailies: mergeDaily,
  removals: mergeRemoval,
  tallies: mergeTally,
  settings: mergeSetting,
  boards: mergeBoards,
  variantTallies: mergeVariantTally,
};

/** Builds a snapshot, one kind of entry at a time. */
export function byPart(build: <P extends Part>(part: P) => Map<string, Entries[P]>): Snapshot {
  return Object.fromEntries(Object.keys(MERGES).map((part) => [part, build(part as Part)])) as Snapshot;
}

interface Lists {
  dailies?: Iterable<DailyGame>;
  removals?: Iterable<CarriedRemoval>;
  tallies?: Iterable<Tally>;
  settings?: SettingFields;
  boards?: Iterable<BoardsDaily>;
  variantTallies?: Iterable<VariantTally>;
}

function put<T>(entries: Map<string, T>, key: string, value: T, merge: Merge<T>): void {
  const known = entries.get(key);
  entries.set(key, known ? merge(known, value) : value);
}

/** Copies of one entry are merged. */
export function snapshotOf({
  dailies = [],
  removals = [],
  tallies = [],
  settings = {},
  boards = [],
  variantTallies = [],
}: Lists = {}): Snapshot {
  const snapshot = { ...byPart(() => new Map()), settings: new Map(Object.entries(settings)) };
  for (const game of dailies) put(snapshot.dailies, dailyKey(game), game, mergeDaily);
  for (const removal of removals) put(snapshot.removals, dailyKey(removal), removal, mergeRemoval);
  for (const tally of tallies) put(snapshot.tallies, tally.id, tally, mergeTally);
  for (const game of boards) put(snapshot.boards, boardsSlot(game).key, game, mergeBoards);
  for (const tally of variantTallies) put(snapshot.variantTallies, tally.id, tally, mergeVariantTally);
  return snapshot;
}

/** Commutative, associative and idempotent. What one side lacks is never taken as deleted. */
export function mergeSnapshots(...snapshots: Snapshot[]): Snapshot {
  return byPart((part) => {
    const merged = new Map<string, Entries[typeof part]>();
    for (const snapshot of snapshots)
      for (const [key, entry] of snapshot[part]) put(merged, key, entry, MERGES[part]);
    return merged;
  });
}

/** The entries that merging `offered` into `known` would add or change, as they would then be. */
export function newsFor(known: Snapshot, offered: Snapshot): Snapshot {
  return byPart((part) => {
    const gained = new Map<string, Entries[typeof part]>();
    for (const [key, theirs] of offered[part]) {
      const ours = known[part].get(key);
      const merged = ours ? MERGES[part](ours, theirs) : theirs;
      if (merged !== ours) gained.set(key, merged);
    }
    return gained;
  });
}

export function sizeOf(snapshot: Snapshot): number {
  return Object.values(snapshot).reduce((sum, entries) => sum + entries.size, 0);
}
