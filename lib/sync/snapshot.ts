import type { DailyGame } from '../game/game';
import type { Tally } from '../game/tally';
import { gameKey } from '../storage/keys';
import type { SettingField, SettingFields } from '../storage/settings';
import { mergeDaily, mergeSetting, mergeTally, type Merge } from './merge';

/** All that travels between browsers, or a part of it. */
export interface Snapshot {
  dailies: Map<string, DailyGame>;
  tallies: Map<string, Tally>;
  settings: Map<string, SettingField>;
}

interface Parts {
  dailies?: Iterable<DailyGame>;
  tallies?: Iterable<Tally>;
  settings?: SettingFields;
}

function put<T>(entries: Map<string, T>, key: string, value: T, merge: Merge<T>): void {
  const known = entries.get(key);
  entries.set(key, known ? merge(known, value) : value);
}

/** Copies of one game or tally are merged. */
export function snapshotOf({ dailies = [], tallies = [], settings = {} }: Parts = {}): Snapshot {
  const snapshot: Snapshot = {
    dailies: new Map(),
    tallies: new Map(),
    settings: new Map(Object.entries(settings)),
  };
  for (const game of dailies) put(snapshot.dailies, gameKey(game), game, mergeDaily);
  for (const tally of tallies) put(snapshot.tallies, tally.id, tally, mergeTally);
  return snapshot;
}

/** Commutative, associative and idempotent. What one side lacks is never taken as deleted. */
export function mergeSnapshots(...snapshots: Snapshot[]): Snapshot {
  const merged = snapshotOf();
  for (const { dailies, tallies, settings } of snapshots) {
    for (const [key, game] of dailies) put(merged.dailies, key, game, mergeDaily);
    for (const [id, tally] of tallies) put(merged.tallies, id, tally, mergeTally);
    for (const [name, field] of settings) put(merged.settings, name, field, mergeSetting);
  }
  return merged;
}

function gains<T>(known: Map<string, T>, offered: Map<string, T>, merge: Merge<T>): Map<string, T> {
  const gained = new Map<string, T>();
  for (const [key, theirs] of offered) {
    const ours = known.get(key);
    const merged = ours ? merge(ours, theirs) : theirs;
    if (merged !== ours) gained.set(key, merged);
  }
  return gained;
}

/** The entries that merging `offered` into `known` would add or change, as they would then be. */
export function newsFor(known: Snapshot, offered: Snapshot): Snapshot {
  return {
    dailies: gains(known.dailies, offered.dailies, mergeDaily),
    tallies: gains(known.tallies, offered.tallies, mergeTally),
    settings: gains(known.settings, offered.settings, mergeSetting),
  };
}

export function sizeOf({ dailies, tallies, settings }: Snapshot): number {
  return dailies.size + tallies.size + settings.size;
}
