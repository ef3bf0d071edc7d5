import { browser } from 'wxt/browser';
import type { DailyGame } from '../game/game';
import type { Tally } from '../game/tally';
import { dailyFormat, tallyFormat } from './games';
import { DAILY_PREFIX, TALLY_PREFIX } from './keys';
import { accept } from './record';

export interface History {
  dailies: DailyGame[];
  tallies: Tally[];
}

// Each batch arrives in a task of its own, short enough not to hold up a key press.
const BATCH_SIZE = 400;

export function isHistoryKey(key: string): boolean {
  return key.startsWith(DAILY_PREFIX) || key.startsWith(TALLY_PREFIX);
}

async function storedKeys(): Promise<string[]> {
  const { local } = browser.storage;
  // getKeys came with Chrome 130 and Firefox 143.
  return typeof local.getKeys === 'function' ? local.getKeys() : Object.keys(await local.get(null));
}

function collect(history: History, key: string, raw: unknown): void {
  const game = key.startsWith(DAILY_PREFIX) && accept({ key, format: dailyFormat }, raw);
  const tally = key.startsWith(TALLY_PREFIX) && accept({ key, format: tallyFormat }, raw);
  if (game) history.dailies.push(game);
  if (tally) history.tallies.push(tally);
}

/** Every daily and every practice tally, in no set order. */
export async function readHistory(): Promise<History> {
  const keys = (await storedKeys()).filter(isHistoryKey);
  const history: History = { dailies: [], tallies: [] };
  let taken = 0;
  const readBatches = async (): Promise<void> => {
    while (taken < keys.length) {
      const batch = await browser.storage.local.get(keys.slice(taken, (taken += BATCH_SIZE)));
      for (const [key, raw] of Object.entries(batch)) collect(history, key, raw);
    }
  };
  // The browser reads one batch while the page checks another. More at once would queue ahead of a guess.
  await Promise.all([readBatches(), readBatches()]);
  return history;
}

/** Calls back with the dailies and tallies that were just written. */
export function followHistory(listener: (changed: History) => void): void {
  browser.storage.local.onChanged.addListener((changes) => {
    const changed: History = { dailies: [], tallies: [] };
    for (const [key, { newValue }] of Object.entries(changes)) collect(changed, key, newValue);
    if (changed.dailies.length + changed.tallies.length > 0) listener(changed);
  });
}
