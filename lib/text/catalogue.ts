import { setupI18n, type I18n, type Messages } from '@lingui/core';
import { VERSIONS, type Text } from '#catalogues';
import { languageOf, preferredLanguage, type Language } from '../game/language';
import { readCache, writeCache } from '../browser/local-cache';
import { fetchText } from '../words/lists';
import { setLocale, textLanguage } from './locale';
import { resolveSmallPlurals } from './plurals';

type Compiled = Messages[string] | { [key: string]: Compiled };

type CatalogueFile = [version: string, messages: Record<string, Compiled>];

const CACHE_KEY = 'text';

/** All that a player reads, from `locales/`. It is empty until `loadText` has resolved. */
export const text = {} as Text;

let loaded: Language | undefined;
let latestRequest = 0;

// Fetching the file would add a tenth to the time that a page takes to open, so pages cache it.
async function readCatalogue(language: Language): Promise<Record<string, Compiled>> {
  const cached = readCache<CatalogueFile>(CACHE_KEY);
  if (cached?.[0] === VERSIONS[language]) return cached[1];
  const file: CatalogueFile = JSON.parse(await fetchText(`catalogues/${language}.json`));
  writeCache(CACHE_KEY, file);
  return file[1];
}

/** Turns each message that has arguments into a function. */
function bind(entry: Compiled, id: string, i18n: I18n): unknown {
  if (typeof entry === 'string') return entry;
  if (!Array.isArray(entry)) {
    const group: Record<string, unknown> = {};
    for (const key in entry) group[key] = bind(entry[key] ?? '', `${id}.${key}`, i18n);
    return group;
  }
  return (values: Record<string, unknown>): string => {
    i18n.load(i18n.locale, { [id]: resolveSmallPlurals(entry, values, i18n.locale) });
    return i18n._(id, values);
  };
}

/** Loads the chosen language, or else the first of the browser's languages that Wordish has. */
export async function loadText(browserLanguages: readonly string[], chosen?: Language): Promise<void> {
  const request = ++latestRequest;
  const locale = chosen ?? preferredLanguage(browserLanguages);
  const catalogue = locale === loaded ? {} : await readCatalogue(locale);
  if (request !== latestRequest) return;
  // English is also the fallback for languages that Wordish lacks. Those players still get their browser's date format.
  const tag =
    !chosen && locale === 'en'
      ? undefined
      : (browserLanguages.find((own) => languageOf(own) === locale) ?? locale);
  setLocale({ language: (loaded = locale), tag });
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  for (const [area, entry] of Object.entries(catalogue)) {
    // A page opens with only a few of the areas, so each is prepared at its first use.
    let bound: unknown;
    const get = (): unknown => {
      // This call lets Vue track the language as a dependency of whatever reads the text.
      textLanguage();
      return (bound ??= bind(entry, area, i18n));
    };
    Object.defineProperty(text, area, { configurable: true, get });
  }
}
