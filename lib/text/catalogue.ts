import { setupI18n, type I18n, type Messages } from '@lingui/core';
import { CATALOGUES, type Text } from '#catalogues';

type Locale = keyof typeof CATALOGUES;
type Compiled = Messages[string] | { [key: string]: Compiled };

const FALLBACK: Locale = 'en';
const COPY_KEY = 'text';

/** All that a player reads, from `locales/`. It is empty until `loadText` has resolved. */
export const text = {} as Text;
let loaded: Locale | undefined;

// A second request would add a tenth to a page's opening, so it keeps a copy. The background has no localStorage.
async function readCatalogue(locale: Locale): Promise<Record<string, Compiled>> {
  const { version, load } = CATALOGUES[locale];
  try {
    const copy = localStorage.getItem(COPY_KEY);
    if (copy?.startsWith(version)) return JSON.parse(copy.slice(version.length));
  } catch {
    // The file serves.
  }
  const json = (await load()).default;
  try {
    localStorage.setItem(COPY_KEY, version + json);
  } catch {
    // The next page loads it again.
  }
  return JSON.parse(json);
}

/** Turns each message that has arguments into a function. */
function bind(entry: Compiled, i18n: I18n): unknown {
  if (typeof entry === 'string') return entry;
  if (!Array.isArray(entry)) {
    const group: Record<string, unknown> = {};
    for (const key in entry) group[key] = bind(entry[key] ?? '', i18n);
    return group;
  }
  return (values: Record<string, unknown>): string => {
    // Lingui finds a message by its id, and ours are found by their place in `text`.
    i18n.messages.wanted = entry;
    return i18n._('wanted', values);
  };
}

const hasCatalogue = (code: string): code is Locale => Object.hasOwn(CATALOGUES, code);

/** Loads the first of these languages that has a catalogue, and no other. */
export async function loadText(wanted: readonly string[]): Promise<Locale> {
  const locale = wanted.map((tag) => tag.split('-')[0] ?? '').find(hasCatalogue) ?? FALLBACK;
  if (locale === loaded) return locale;
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  for (const [area, entry] of Object.entries(await readCatalogue(locale))) {
    // An opening page uses few of the areas.
    let bound: unknown;
    Object.defineProperty(text, area, { configurable: true, get: () => (bound ??= bind(entry, i18n)) });
  }
  return (loaded = locale);
}
