import { browser } from 'wxt/browser';
import type { DailyGame } from '../../game/game';
import type { Language } from '../../game/language';
import type { Removal } from '../../game/removal';
import type { Tally } from '../../game/tally';
import { dailyFormat, tallyFormat } from './games';
import { DAILY_PREFIX, REMOVAL_PREFIX, TALLY_PREFIX } from './keys';
import { accept } from '../transaction';
import { removalFormat } from './removals';

export interface History {
  dailies: DailyGame[];
  tallies: Tally[];
  removals: Removal[];
}

export interface HistoryChange extends History {
  /** The keys of the dailies that are no longer stored. */
  gone: string[];
}

// Each batch arrives in a task of its own, short enough not to hold up a key press.
const BATCH_SIZE = 400;

export function isHistoryKey(key: string): boolean {
  return [DAILY_PREFIX, TALLY_PREFIX, REMOVAL_PREFIX].some((prefix) => key.startsWith(prefix));
}

export async function storedKeys(): Promise<string[]> {
  const { local } = browser.storage;
  // getKeys came with Chrome 130 and Firefox 143.
  return typeof local.getKeys === 'function' ? local.getKeys() : Object.keys(await local.get(null));
}

function collect(history: History, key: string, raw: unknown): void {
  const game = key.startsWith(DAILY_PREFIX) && accept({ key, format: dailyFormat }, raw);
  const tally = key.startsWith(TALLY_PREFIX) && accept({ key, format: tallyFormat }, raw);
  const removal = key.startsWith(REMOVAL_PREFIX) && accept({ key, format: removalFormat }, raw);
  if (game) history.dailies.push(game);
  if (tally) history.tallies.push(tally);
  if (removal) history.removals.push(removal);
}

/** Reads every value whose key is wanted, in no set order. */
export async function readEach(
  isWanted: (key: string) => boolean,
  take: (key: string, raw: unknown) => void,
): Promise<void> {
  const keys = (await storedKeys()).filter(isWanted);
  let taken = 0;
  const readBatches = async (): Promise<void> => {
    while (taken < keys.length) {
      const batch = await browser.storage.local.get(keys.slice(taken, (taken += BATCH_SIZE)));
      for (const [key, raw] of Object.entries(batch)) take(key, raw);
    }
  };
  // The browser reads one batch while the page checks another. More at once would queue ahead of a guess.
  await Promise.all([readBatches(), readBatches()]);
}

/** Every daily, practice tally and removal. */
export async function readHistory(): Promise<History> {
  const history: History = { dailies: [], tallies: [], removals: [] };
  await readEach(isHistoryKey, (key, raw) => collect(history, key, raw));
  return history;
}

export function inLanguage({ dailies, tallies }: History, language: Language): Omit<History, 'removals'> {
  const isIn = (entry: { language: Language }): boolean => entry.language === language;
  return { dailies: dailies.filter(isIn), tallies: tallies.filter(isIn) };
}

/** Calls back with what was just written or removed. */
export function followHistory(listener: (changed: HistoryChange) => void): void {
  browser.storage.local.onChanged.addListener((changes) => {
    const changed: HistoryChange = { dailies: [], tallies: [], removals: [], gone: [] };
    for (const [key, { newValue }] of Object.entries(changes)) {
      if (newValue === undefined && key.startsWith(DAILY_PREFIX)) changed.gone.push(key);
      else collect(changed, key, newValue);
    }
    if (Object.values(changed).some((part) => part.length > 0)) listener(changed);
  });
}
