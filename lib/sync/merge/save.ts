import { chunk, sumBy } from 'es-toolkit';
import { isRemoved, type Removal } from '../../game/removal';
import { gamesIn } from '../../game/tally';
import { runBulkWrite } from '../../storage/history/bulk';
import { changeHistory } from '../../storage/history/change';
import { dailyItem, removalItem, tallyItem } from '../../storage/history/items';
import { saveReplacedBoard } from '../../storage/history/other-boards';
import { settingsItem } from '../../storage/settings';
import { transact, type StorageItem, type Transaction } from '../../storage/transaction';
import { reconcile } from './reconcile';
import { mergeDaily, mergeRemoval, type Merge } from './rules';
import { entryCount, snapshotOf, type Snapshot } from './snapshot';

/** Counts what a merge changed in this browser, for the message after an import. */
export interface MergeCounts {
  addedDailies: number;
  updatedDailies: number;
  removedDailies: number;
  practiceGames: number;
  updatedTallies: number;
  settings: number;
  records: number;
  restarts: number;
  /** These entries were left alone, because a newer version of Wordish stored this browser's copy. */
  blocked: number;
}

/** It is called with the share of the dailies that is stored so far, from 0 to 1. */
export type OnProgress = (share: number) => void;

// The lock is released between batches, so a guess waits for one batch at most.
const BATCH_SIZE = 250;

const noCounts = (): MergeCounts => ({
  ...{ addedDailies: 0, updatedDailies: 0, removedDailies: 0, practiceGames: 0, updatedTallies: 0 },
  ...{ settings: 0, records: 0, restarts: 0, blocked: 0 },
});

/** Merges each value with the stored one. Returns those that changed, each with the value that it replaced. */
async function mergeIntoStorage<T extends object>(
  storage: Transaction,
  batch: T[],
  itemOf: (value: T) => StorageItem<T>,
  merge: Merge<T>,
  counts: MergeCounts,
): Promise<{ before?: T; after: T }[]> {
  const stored = await storage.getAll(batch.map(itemOf));
  return batch.flatMap((theirs, index) => {
    const item = itemOf(theirs);
    const before = stored[index];
    const after = before ? merge(before, theirs) : theirs;
    if (!storage.canWrite(item)) counts.blocked += 1;
    if (!storage.canWrite(item) || after === before) return [];
    storage.set(item, after);
    return [{ before, after }];
  });
}

/** Stores the removals, and deletes the games that they name. */
export async function removeGames(removals: Removal[], counts = noCounts()): Promise<void> {
  for (const batch of chunk(removals, BATCH_SIZE)) {
    await changeHistory(async (storage) => {
      await mergeIntoStorage(storage, batch, removalItem, mergeRemoval, counts);
      const games = await storage.getAll(batch.map(dailyItem));
      games.forEach((game, index) => {
        if (!game || !isRemoved(game, batch[index])) return;
        storage.remove(dailyItem(game));
        counts.removedDailies += 1;
      });
    });
  }
}

function saveSettingsParts({ settings, records, restarts }: Snapshot, counts: MergeCounts): Promise<void> {
  return transact(async (storage) => {
    // This also stores a migrated restart, which must be fixed before older games arrive.
    const stored = await storage.get(settingsItem);
    const ours = snapshotOf({
      settings: stored?.fields,
      records: stored?.records,
      restarts: stored?.restarts,
    });
    const { changes, merged } = reconcile(ours, { ...snapshotOf(), settings, records, restarts }, Date.now());
    if (entryCount(changes) === 0) return;
    if (!storage.canWrite(settingsItem)) return void (counts.blocked += entryCount(changes));
    storage.set(settingsItem, {
      ...stored,
      fields: Object.fromEntries(merged.settings),
      records: [...merged.records.values()],
      restarts: [...merged.restarts.values()],
    });
    counts.settings = changes.settings.size;
    counts.records = changes.records.size;
    counts.restarts = changes.restarts.size;
  });
}

async function saveDailies(
  { dailies }: Snapshot,
  counts: MergeCounts,
  onProgress?: OnProgress,
): Promise<void> {
  // The newest come first, since the player may be looking at today's board.
  const newestFirst = [...dailies.values()].sort((a, b) => (a.date < b.date ? 1 : -1));
  let done = 0;
  for (const batch of chunk(newestFirst, BATCH_SIZE)) {
    await changeHistory(async (storage) => {
      for (const { before, after } of await mergeIntoStorage(storage, batch, dailyItem, mergeDaily, counts)) {
        counts[before ? 'updatedDailies' : 'addedDailies'] += 1;
        if (before) await saveReplacedBoard(storage, before, after);
      }
    });
    onProgress?.((done += batch.length) / dailies.size);
  }
}

/** Tallies are stored in one write, so that the parts of one that was split never land apart. */
function saveTallies({ tallies }: Snapshot, counts: MergeCounts): Promise<void> {
  return changeHistory(async (storage) => {
    const stored = await storage.getAll([...tallies.values()].map(tallyItem));
    const ours = snapshotOf({ tallies: stored.filter((tally) => tally !== undefined) });
    const { changes } = reconcile(ours, { ...snapshotOf(), tallies }, Date.now());
    const gains = [...changes.tallies].flatMap(([key, after]) => {
      if (!storage.canWrite(tallyItem(after))) return [];
      storage.set(tallyItem(after), after);
      const before = ours.tallies.get(key);
      return [gamesIn(after) - (before ? gamesIn(before) : 0)];
    });
    counts.blocked += changes.tallies.size - gains.length;
    counts.practiceGames = sumBy(gains, (games) => games);
    counts.updatedTallies = gains.filter((games) => games === 0).length;
  });
}

/**
 * Stores the changes that `reconcile` found. Each is merged again with what is stored at that moment, so a guess or a
 * choice that the player made meanwhile is safe.
 */
export async function saveMerged(changes: Snapshot, onProgress?: OnProgress): Promise<MergeCounts> {
  const counts = noCounts();
  if (entryCount(changes) === 0) return counts;
  return runBulkWrite(async () => {
    await saveSettingsParts(changes, counts);
    await removeGames([...changes.removals.values()], counts);
    await saveDailies(changes, counts, onProgress);
    await saveTallies(changes, counts);
    return counts;
  });
}
