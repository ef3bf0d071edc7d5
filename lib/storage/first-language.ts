import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { DEFAULT_LANGUAGE, languageOf, preferredLanguage, type Language } from '../game/language';
import { languageSchema } from './history/games';
import { storedKeys } from './history/read';
import { RECORD_PREFIX } from './records';
import { read, transact, type Slot } from './transaction';
import { settingsFrom, settingsSlot, type Settings } from './settings';

/**
 * The language of the words until the player chooses one. It follows from the games and is no setting, so a new
 * install can never change the language of a browser that it syncs with.
 */
interface FirstLanguage {
  language: Language;
  /** The languages that have games. It is not kept up once English is among them. */
  played: Language[];
}

export const firstLanguageSlot: Slot<FirstLanguage> = {
  key: 'first-language',
  format: {
    version: 1,
    isDerived: true,
    schema: v.object({ language: languageSchema, played: v.array(languageSchema) }),
  },
};

/** A challenge is left out: its language is the friend's choice. */
const GAME_KEY = /^(?:daily|practice|boards|evasive)[\w-]*:(\w+)/;
const isToldByValue = (key: string): boolean => key === settingsSlot.key || key.includes('tally:');

function languagesIn(key: string, raw: unknown): Language[] {
  const value = (raw ?? {}) as { language?: unknown; fields?: object };
  const records = Object.keys(value.fields ?? {}).filter((name) => name.startsWith(RECORD_PREFIX));
  const codes = isToldByValue(key)
    ? [value.language, ...records.map((name) => name.split(':')[1])]
    : [GAME_KEY.exec(key)?.[1]];
  return codes.flatMap((code) => languageOf(String(code)) ?? []);
}

/** English for anyone who has English games; else the browser's language, unless only another has games. */
export function settleFirstLanguage(): Promise<FirstLanguage> {
  return transact(async (storage) => {
    const [before, keys] = await Promise.all([storage.get(firstLanguageSlot), storedKeys()]);
    const values = await browser.storage.local.get(keys.filter(isToldByValue));
    const played = [...new Set(keys.flatMap((key) => languagesIn(key, values[key])))].sort();
    const preferred = preferredLanguage(navigator.languages);
    const language =
      [DEFAULT_LANGUAGE, preferred].find((one) => played.includes(one)) ?? played[0] ?? preferred;
    if (before?.language !== language || before.played.join() !== played.join())
      storage.set(firstLanguageSlot, { language, played });
    return { language, played };
  });
}

/** The settings, for whoever does not follow storage. */
export async function readSettings(): Promise<Settings> {
  const [settings, first] = await Promise.all([read(settingsSlot), read(firstLanguageSlot)]);
  return settingsFrom(settings?.fields, (first ?? (await settleFirstLanguage())).language);
}

/** The background's part: to settle it again when games arrive, or the browser's language may have changed. */
export function keepFirstLanguage(): void {
  async function settleUnless(isKnown: (played: Language[]) => boolean): Promise<void> {
    const played = (await read(firstLanguageSlot))?.played;
    if (!played || !(played.includes(DEFAULT_LANGUAGE) || isKnown(played))) await settleFirstLanguage();
  }
  browser.storage.local.onChanged.addListener((changes) => {
    const arrived = Object.entries(changes).flatMap(([key, { oldValue, newValue }]) =>
      !oldValue || key === settingsSlot.key ? languagesIn(key, newValue) : [],
    );
    if (arrived.length > 0)
      settleUnless((played) => arrived.every((one) => played.includes(one))).catch(console.error);
  });
  for (const event of [browser.runtime.onInstalled, browser.runtime.onStartup])
    event.addListener(() => void settleUnless(() => false).catch(console.error));
}
