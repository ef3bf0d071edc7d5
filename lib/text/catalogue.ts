import { setupI18n, type I18n, type Messages } from '@lingui/core';
import { VERSIONS, type Text } from '#catalogues';
import { languageOf, preferredLanguage, type Language } from '../game/language';
import { fetchText } from '../words/lists';
import { setLocale, textLanguage } from './locale';

type Compiled = Messages[string] | { [key: string]: Compiled };

const COPY_KEY = 'text';

/** All that a player reads, from `locales/`. It is empty until `loadText` has resolved. */
export const text = {} as Text;

let loaded: Language | undefined;
let latestTurn = 0;

// The file is `[version, messages]`. A second request would add a tenth to a page's opening, so it
// keeps a copy. The background has no localStorage.
async function readCatalogue(language: Language): Promise<Record<string, Compiled>> {
  try {
    const copy = localStorage.getItem(COPY_KEY);
    if (copy?.startsWith(`["${VERSIONS[language]}"`)) return JSON.parse(copy)[1];
  } catch {
    // The file serves.
  }
  const json = await fetchText(`catalogues/${language}.json`);
  try {
    localStorage.setItem(COPY_KEY, json);
  } catch {
    // The next page loads it again.
  }
  return JSON.parse(json)[1];
}

/** Turns each message that has arguments into a function. */
function bind(entry: Compiled, id: string, i18n: I18n): unknown {
  if (typeof entry === 'string') return entry;
  if (!Array.isArray(entry)) {
    const group: Record<string, unknown> = {};
    for (const key in entry) group[key] = bind(entry[key] ?? '', `${id}.${key}`, i18n);
    return group;
  }
  i18n.load(i18n.locale, { [id]: entry });
  return (values: Record<string, unknown>): string => i18n._(id, values);
}

/** Loads the chosen language, or else the first of the browser's that Wordish has, and no other. */
export async function loadText(ofBrowser: readonly string[], chosen?: Language): Promise<void> {
  const turn = ++latestTurn;
  const locale = chosen ?? preferredLanguage(ofBrowser);
  const catalogue = locale === loaded ? {} : await readCatalogue(locale);
  if (turn !== latestTurn) return;
  // English also stands in for languages that Wordish lacks, whose players keep their own dates.
  const tag =
    !chosen && locale === 'en' ? undefined : (ofBrowser.find((own) => languageOf(own) === locale) ?? locale);
  setLocale({ language: (loaded = locale), tag });
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  for (const [area, entry] of Object.entries(catalogue)) {
    // An opening page uses few of the areas.
    let bound: unknown;
    const get = (): unknown => {
      // Whoever reads the text depends on its language.
      textLanguage();
      return (bound ??= bind(entry, area, i18n));
    };
    Object.defineProperty(text, area, { configurable: true, get });
  }
}
