import { browser } from 'wxt/browser';
import { dayOf } from '../game/calendar';
import { gameKey, KEYS, openingPuzzles } from './keys';

type Values = Record<string, unknown>;

let ahead: { keys: string[]; values: Promise<Values> } | undefined;

/** Asks storage for what a page opens with. Start listening in the same task, and no change is missed. */
export function readAhead(): void {
  const keys = [...Object.values(KEYS), ...openingPuzzles(dayOf(new Date())).map(gameKey)];
  ahead = { keys, values: browser.storage.local.get(keys) };
}

/** Reads from storage, or the first time from what was read ahead. */
export function readValues(keys: string[]): Promise<Values> {
  const first = ahead;
  ahead = undefined;
  return first && keys.every((key) => first.keys.includes(key))
    ? first.values
    : browser.storage.local.get(keys);
}
