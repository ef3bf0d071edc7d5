import { catalogues, type Text } from '#catalogues';

type Locale = keyof typeof catalogues;

const FALLBACK: Locale = 'en';

/** All that a player reads, from `locales/`. It is empty until `loadText` has resolved. */
export const text = {} as Text;

const hasCatalogue = (code: string): code is Locale => Object.hasOwn(catalogues, code);

/** Loads the first of these languages that has a catalogue, and no other. */
export async function loadText(wanted: readonly string[]): Promise<Locale> {
  const locale = wanted.map((tag) => tag.split('-')[0] ?? '').find(hasCatalogue) ?? FALLBACK;
  Object.assign(text, (await catalogues[locale]()).default);
  return locale;
}
