export const WORD_LENGTHS = [4, 5, 6, 7] as const;
export type WordLength = (typeof WORD_LENGTHS)[number];
export const DAILY_LENGTH = 5;

export const KEYBOARD_LAYOUTS = ['qwerty', 'azerty', 'qwertz', 'dvorak', 'alphabetical'] as const;
export type KeyboardLayout = (typeof KEYBOARD_LAYOUTS)[number];

export const LANGUAGE_CODES = ['en'] as const;
export type Language = (typeof LANGUAGE_CODES)[number];
export const DEFAULT_LANGUAGE: Language = 'en';

interface Letters {
  /** Challenge codes and browser sync number letters by their place here, so the order is fixed. */
  alphabet: string;
  keyboards: Record<KeyboardLayout, readonly string[]>;
}

export const LANGUAGES: Record<Language, Letters> = {
  en: {
    alphabet: 'abcdefghijklmnopqrstuvwxyz',
    keyboards: {
      qwerty: ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'],
      azerty: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
      qwertz: ['qwertzuiop', 'asdfghjkl', 'yxcvbnm'],
      dvorak: ['pyfgcrl', 'aoeuidhtns', 'qjkxbmwvz'],
      alphabetical: ['abcdefghij', 'klmnopqrs', 'tuvwxyz'],
    },
  },
};

export function isSpelledIn(language: Language, word: string): boolean {
  const { alphabet } = LANGUAGES[language];
  for (const letter of word) if (!alphabet.includes(letter)) return false;
  return true;
}

export function isWordLength(length: number): length is WordLength {
  return WORD_LENGTHS.includes(length as WordLength);
}
