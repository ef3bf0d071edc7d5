import type { Tally } from '../../game/tally';
import { splitCopies } from '../../game/tally-copies';
import { tallyItem } from '../../storage/history/items';
import { overruleFutureStamps } from './misdated-settings';
import { mergeTally } from './rules';
import { changesFrom, mergeSnapshots, snapshotOf, withoutRemoved, type Snapshot } from './snapshot';

export interface Reconciled {
  /** The entries that this browser has to store. */
  changes: Snapshot;
  /** Everything that this browser has once they are stored. */
  merged: Snapshot;
}

/** Merges tallies, and splits any to which two copies of one profile have both added games. */
function mergeTallies(ours: Snapshot['tallies'], theirs: Snapshot['tallies']): Snapshot['tallies'] {
  const merged = new Map(ours);
  function add(tally: Tally): void {
    const { key } = tallyItem(tally);
    const known = merged.get(key);
    const parts = known && splitCopies(known, tally);
    if (!parts) return void merged.set(key, known ? mergeTally(known, tally) : tally);
    merged.delete(key);
    parts.forEach(add);
  }
  theirs.forEach(add);
  return merged;
}

/**
 * Works out what this browser takes from another's copy. It adds to the plain merge the three things that need more
 * than two copies of one entry: removals, tallies of copied profiles, and choices stamped by a clock that was ahead.
 */
export function reconcile(stored: Snapshot, theirs: Snapshot, now: number): Reconciled {
  const { removals } = snapshotOf({ removals: [...stored.removals.values(), ...theirs.removals.values()] });
  const ours = withoutRemoved(stored, removals);
  const tallies = mergeTallies(ours.tallies, theirs.tallies);
  const changes = changesFrom(ours, { ...withoutRemoved(theirs, removals), tallies });
  overruleFutureStamps(ours.settings, theirs.settings, now).forEach((field, name) =>
    changes.settings.set(name, field),
  );
  overruleFutureStamps(ours.records, theirs.records, now).forEach((entry, key) =>
    changes.records.set(key, entry),
  );
  for (const [key, removal] of removals) {
    // A game stays stored beside its removal if the browser was closed between the two writes.
    if (stored.dailies.has(key) && !ours.dailies.has(key)) changes.removals.set(key, removal);
  }
  return { changes, merged: mergeSnapshots(ours, changes) };
}
