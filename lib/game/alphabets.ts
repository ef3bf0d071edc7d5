const LATIN = 'abcdefghijklmnopqrstuvwxyz';

/** Challenge codes and browser sync number letters by their place here, so each order is fixed. */
export const ALPHABETS = {
  en: LATIN,
  es: 'abcdefghijklmnñopqrstuvwxyz',
  fr: LATIN,
  de: `${LATIN}äöü`,
  pt: LATIN,
  it: LATIN,
  nl: LATIN,
  pl: 'aąbcćdeęfghijklłmnńoópqrsśtuvwxyzźż',
  sv: `${LATIN}åäö`,
  tr: 'abcçdefgğhıijklmnoöpqrsştuüvwxyz',
  ru: 'абвгдежзийклмнопрстуфхцчшщъыьэюя',
} as const;

type Code = keyof typeof ALPHABETS;

const LIGATURES: Record<string, string> = { œ: 'oe', æ: 'ae', ß: 'ss', ĳ: 'ij' };

/** Only Turkish has its own rule, and naming a locale makes the browser load its tables. */
export const lowerIn = (language: Code, text: string): string =>
  language === 'tr' ? text.toLocaleLowerCase('tr') : text.toLowerCase();

export const upperIn = (language: Code, text: string): string =>
  language === 'tr' ? text.toLocaleUpperCase('tr') : text.toUpperCase();

/** Text in the letters that are played: lower case, and plain where a letter is not the language's own. */
export function foldIn(language: Code, text: string): string {
  // English has no accents, so there one is a mistake.
  if (language === 'en') return text.normalize('NFC').toLowerCase();
  const fold = (letter: string): string =>
    ALPHABETS[language].includes(letter)
      ? letter
      : (LIGATURES[letter] ?? letter.normalize('NFD').replace(/\p{M}/gu, ''));
  return Array.from(lowerIn(language, text.normalize('NFC')), fold).join('');
}
