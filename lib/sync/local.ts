import { gamesIn } from '../game/tally';
import { dailySlot, tallySlot } from '../storage/games';
import { readHistory } from '../storage/history';
import { read, transact, type Slot } from '../storage/record';
import { settingsSlot } from '../storage/settings';
import { mergeDaily, mergeTally, type Merge } from './merge';
import { newsFor, snapshotOf, type Snapshot } from './snapshot';

/** What a merge changed in this browser. */
export interface Gains {
  addedDailies: number;
  updatedDailies: number;
  practiceGames: number;
  updatedTallies: number;
  settings: number;
  /** Entries left alone, because a newer version stored this browser's copy. */
  blocked: number;
}

/** Hears the share of the dailies that is done. */
export type Progress = (share: number) => void;

// The lock is let go between batches, so that a guess waits for one batch at most.
const BATCH_SIZE = 250;

export async function readLocal(): Promise<Snapshot> {
  const [history, settings] = await Promise.all([readHistory(), read(settingsSlot)]);
  return snapshotOf({ ...history, settings: settings?.fields });
}

/** Returns how many values were blocked. */
async function storeMerged<T extends object>(
  values: T[],
  slotOf: (value: T) => Slot<T>,
  merge: Merge<T>,
  onChange: (before: T | undefined, after: T) => void,
  onProgress?: Progress,
): Promise<number> {
  let blocked = 0;
  for (let start = 0; start < values.length; start += BATCH_SIZE) {
    const batch = values.slice(start, start + BATCH_SIZE);
    await transact(async (storage) => {
      const stored = await storage.getAll(batch.map(slotOf));
      batch.forEach((theirs, index) => {
        const [slot, ours] = [slotOf(theirs), stored[index]];
        const merged = ours ? merge(ours, theirs) : theirs;
        if (!storage.canWrite(slot)) blocked += 1;
        else if (merged !== ours) {
          storage.set(slot, merged);
          onChange(ours, merged);
        }
      });
    });
    onProgress?.((start + batch.length) / values.length);
  }
  return blocked;
}

function storeSettings(incoming: Snapshot, gains: Gains): Promise<void> {
  return transact(async (storage) => {
    const stored = await storage.get(settingsSlot);
    const news = newsFor(snapshotOf({ settings: stored?.fields }), {
      ...snapshotOf(),
      settings: incoming.settings,
    });
    if (!storage.canWrite(settingsSlot)) gains.blocked += news.settings.size;
    else if (news.settings.size > 0) {
      storage.set(settingsSlot, {
        ...stored,
        fields: { ...stored?.fields, ...Object.fromEntries(news.settings) },
      });
      gains.settings = news.settings.size;
    }
  });
}

/** Merges into storage. Each entry meets what is stored at that moment, so a guess made meanwhile is safe. */
export async function absorb(incoming: Snapshot, onProgress?: Progress): Promise<Gains> {
  const gains = {
    addedDailies: 0,
    updatedDailies: 0,
    practiceGames: 0,
    updatedTallies: 0,
    settings: 0,
    blocked: 0,
  };
  if (incoming.settings.size > 0) await storeSettings(incoming, gains);
  // Today's board is the one that the player may be looking at.
  const newestFirst = [...incoming.dailies.values()].sort((a, b) => (a.date < b.date ? 1 : -1));
  const countDaily = (before: unknown): void => void (gains[before ? 'updatedDailies' : 'addedDailies'] += 1);
  gains.blocked += await storeMerged(newestFirst, dailySlot, mergeDaily, countDaily, onProgress);
  const tallies = [...incoming.tallies.values()];
  gains.blocked += await storeMerged(
    tallies,
    ({ id }) => tallySlot(id),
    mergeTally,
    (before, after) => {
      const games = gamesIn(after) - (before ? gamesIn(before) : 0);
      gains.practiceGames += games;
      if (games === 0) gains.updatedTallies += 1;
    },
  );
  return gains;
}
