import { browser } from 'wxt/browser';
import type { DatedGame } from '../../game/game';
import type { Removal } from '../../game/removal';
import type { Tally } from '../../game/tally';
import { decodeAndReport, readStored } from '../transaction';
import { dailyFormat, removalFormat, tallyFormat } from './formats';
import { historyPartOf } from './items';

/** Everything that was played, in every track. Each map has its entries by their storage keys. */
export interface History {
  dailies: Map<string, DatedGame>;
  tallies: Map<string, Tally>;
  removals: Map<string, Removal>;
}

const FORMATS = { dailies: dailyFormat, tallies: tallyFormat, removals: removalFormat };

// Each batch arrives in a task of its own, short enough not to hold up a key press.
const BATCH_SIZE = 400;

export const emptyHistory = (): History => ({ dailies: new Map(), tallies: new Map(), removals: new Map() });

/** Updates `history` with the value that is now stored under a key. */
export function applyStored(history: History, key: string, raw: unknown): void {
  const part = historyPartOf(key);
  if (!part) return;
  const entries: Map<string, object> = history[part];
  const value = decodeAndReport<object>({ key, format: FORMATS[part] }, raw);
  if (value) entries.set(key, value);
  else entries.delete(key);
}

export async function readHistory(): Promise<History> {
  const history = emptyHistory();
  const keys = (await browser.storage.local.getKeys()).filter(historyPartOf);
  const readBatches = async (): Promise<void> => {
    while (keys.length > 0) {
      const batch = await readStored(keys.splice(0, BATCH_SIZE));
      for (const [key, raw] of Object.entries(batch)) applyStored(history, key, raw);
    }
  };
  // The browser reads one batch while the page checks another. More at once would queue ahead of a guess.
  await Promise.all([readBatches(), readBatches()]);
  return history;
}
