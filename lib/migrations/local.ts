import { isPlainObject } from 'es-toolkit';
import { browser } from 'wxt/browser';
import {
  isVersion1,
  removalFromVersion1,
  settingsFromVersion1,
  tallyFromVersion1,
  type Fields,
} from './entries';
import { statusFromVersion1 } from './sync-status';

// A value of storage.local is migrated in memory whenever it is read, and stored in its new form by the next
// transaction that reads it. Each value is replaced in one write, so a migration cannot be left half done.

type Step = (value: Fields) => Fields | Promise<Fields>;

const TALLY_KEY = /^(variant-)?tally:/;
const DAILY_KEY = /^(daily|boards-\d):/;

async function readGames(): Promise<unknown[]> {
  const keys = (await browser.storage.local.getKeys()).filter(
    (key) => DAILY_KEY.test(key) || TALLY_KEY.test(key),
  );
  return Object.values(await browser.storage.local.get(keys));
}

async function settings(value: Fields): Promise<Fields> {
  if (!isPlainObject(value.fields)) return value;
  return { ...value, ...settingsFromVersion1(value.fields, value.fields.restarts ? await readGames() : []) };
}

/** The keys whose format is now version 2, each with its step from version 1. */
const STEPS: [RegExp, Step][] = [
  [/^settings$/, settings],
  [TALLY_KEY, tallyFromVersion1],
  [/^removed:/, removalFromVersion1],
  [/^sync:\w+-status$/, statusFromVersion1],
];

function stepFor(key: string, raw: unknown): Step | undefined {
  return isVersion1(raw) ? STEPS.find(([keys]) => keys.test(key))?.[1] : undefined;
}

export const isOutdated = (key: string, raw: unknown): boolean => stepFor(key, raw) !== undefined;

/** Returns stored values in their current formats. A value that needs no migration is returned as the same object. */
export async function migrateStored(stored: Fields): Promise<Fields> {
  const migrated = { ...stored };
  for (const [key, raw] of Object.entries(stored)) {
    const step = stepFor(key, raw);
    if (step) migrated[key] = { ...(await step(raw as Fields)), version: 2 };
  }
  return migrated;
}
