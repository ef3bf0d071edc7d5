import { browser } from 'wxt/browser';
import { LANGUAGE_CODES, preferredLanguage, type Language } from '../game/language';
import { countFinishedGames, tracksIn } from '../stats/figures';
import { sum } from '../stats/stats';
import type { Summary } from '../stats/summary';
import { firstLanguageItem, type FirstLanguage } from './first-language';
import { summaryItem } from './history/summary';
import { readSummary } from './history/summary-repair';
import { settingsFrom, settingsItem, type Settings } from './settings';
import { read, update } from './transaction';

const isFinal = (first?: FirstLanguage): boolean => first?.played.includes(first.language) ?? false;

/** Picks the language with the most finished games, or else one with a game under way, or else the browser's. */
function firstLanguageIn(summary: Summary): FirstLanguage {
  const tracks = Map.groupBy(tracksIn(summary), ({ language }) => language);
  const finished = (code: Language): number =>
    sum(tracks.get(code)?.map((track) => countFinishedGames(summary, track)) ?? []);
  const leads = (a: Language, b: Language): boolean =>
    finished(a) > finished(b) || (tracks.has(a) && !tracks.has(b));
  const language = LANGUAGE_CODES.reduce(
    (best, code) => (leads(code, best) ? code : best),
    preferredLanguage(navigator.languages),
  );
  return { language, played: LANGUAGE_CODES.filter((code) => finished(code) > 0) };
}

/** Works out and stores the language of the words for a player who has not chosen one. */
export async function pickFirstLanguage(): Promise<FirstLanguage> {
  const known = await read(firstLanguageItem);
  if (known && isFinal(known)) return known;
  const found = firstLanguageIn(await readSummary());
  return update(firstLanguageItem, (stored) =>
    stored && (isFinal(stored) || (stored.language === found.language && !isFinal(found))) ? stored : found,
  );
}

/** Makes the present language final, so that games or records which arrive later do not change it. */
export function finaliseFirstLanguage(): Promise<unknown> {
  return update(firstLanguageItem, (stored) =>
    !stored || isFinal(stored) ? stored : { ...stored, played: [stored.language] },
  );
}

/** Reads the settings once. Pages use the settings store instead, which also follows their changes. */
export async function readSettings(): Promise<Settings> {
  const [settings, first] = await Promise.all([read(settingsItem), read(firstLanguageItem)]);
  return settingsFrom(settings?.fields, (first ?? (await pickFirstLanguage())).language);
}

/** Runs in the background, and picks the language again when games arrive or the browser's language may have changed. */
export function watchFirstLanguage(): void {
  const settle = (): void => void pickFirstLanguage().catch(console.error);
  browser.storage.local.onChanged.addListener((changes) => summaryItem.key in changes && settle());
  browser.runtime.onInstalled.addListener(settle);
  browser.runtime.onStartup.addListener(settle);
}
