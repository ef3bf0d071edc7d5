import { browser, type Browser } from 'wxt/browser';
import { dayOf } from '../game/calendar';
import { gameKey, KEYS, openingPuzzles } from './keys';

type Values = Record<string, unknown>;

// The script that reads ahead and the page's main script are bundled apart, and share only the window.
const shared = globalThis as { takeReadAhead?: (keys: string[]) => Promise<Values> | undefined };

/** Asks storage for what a page opens with, so that the answer comes while the main script is loading. */
export function readAhead(): void {
  const { local } = browser.storage;
  const asked = [...Object.values(KEYS), ...openingPuzzles(dayOf(new Date())).map(gameKey)];
  const changed: Values = {};
  const note = (changes: Record<string, Browser.storage.StorageChange>): void => {
    for (const [key, { newValue }] of Object.entries(changes)) changed[key] = newValue;
  };
  const values = local.get(asked);
  local.onChanged.addListener(note);

  shared.takeReadAhead = (keys) => {
    delete shared.takeReadAhead;
    local.onChanged.removeListener(note);
    // Midnight may have passed since.
    if (!keys.every((key) => asked.includes(key))) return undefined;
    return values.then((read) => ({ ...read, ...changed }));
  };
}

/** Reads from storage, or the first time from what was read ahead. Listen for changes before calling it. */
export function readValues(keys: string[]): Promise<Values> {
  return shared.takeReadAhead?.(keys) ?? browser.storage.local.get(keys);
}
