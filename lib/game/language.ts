import { ALPHABETS } from './alphabets';

export const WORD_LENGTHS = [4, 5, 6, 7] as const;
export type WordLength = (typeof WORD_LENGTHS)[number];
export const DAILY_LENGTH = 5;

export type Language = keyof typeof ALPHABETS;
/** Challenge codes store a language as its index here, so a new language goes at the end of `ALPHABETS`. */
export const LANGUAGE_CODES = Object.keys(ALPHABETS) as Language[];
export const DEFAULT_LANGUAGE: Language = 'en';

/** Each language is named in itself, so that players can find theirs whatever language the interface is in. */
export const LANGUAGE_NAMES: Record<Language, string> = {
  en: 'English',
  es: 'Español',
  fr: 'Français',
  de: 'Deutsch',
  pt: 'Português',
  it: 'Italiano',
  nl: 'Nederlands',
  pl: 'Polski',
  sv: 'Svenska',
  tr: 'Türkçe',
  ru: 'Русский',
};

/** The language of a tag such as `de-AT`, if Wordish has it. */
export function languageOf(tag: string | null | undefined): Language | undefined {
  return LANGUAGE_CODES.find((code) => code === tag?.split('-')[0]);
}

/** The first of a browser's languages that Wordish has. */
export function preferredLanguage(tags: readonly string[]): Language {
  return languageOf(tags.find(languageOf)) ?? DEFAULT_LANGUAGE;
}

export function isSpelledIn(language: Language, word: string): boolean {
  for (const letter of word) if (!ALPHABETS[language].includes(letter)) return false;
  return true;
}

/** The word lengths that can be played in a language. */
export function lengthsIn(language: Language): readonly WordLength[] {
  return language === 'en' ? WORD_LENGTHS : [DAILY_LENGTH];
}

export function isWordLength(length: number, language = DEFAULT_LANGUAGE): length is WordLength {
  return lengthsIn(language).includes(length as WordLength);
}
