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

/**
 * Converts text to lower case. Turkish has its own rules for I, so it needs `toLocaleLowerCase`. The other languages
 * avoid that method, because its first call makes the browser load locale data.
 */
export const lowerCaseIn = (language: Code, text: string): string =>
  language === 'tr' ? text.toLocaleLowerCase('tr') : text.toLowerCase();

export const upperCaseIn = (language: Code, text: string): string =>
  language === 'tr' ? text.toLocaleUpperCase('tr') : text.toUpperCase();

/**
 * Converts text to the letters on the tiles: lower case, with ligatures spelled out and without the accents that the
 * language's alphabet lacks. In Spanish, "Árbol" becomes "arbol" but ñ stays.
 */
export function toTileLetters(language: Code, text: string): string {
  // English words have no accents, so an accented letter is left as it is and then refused.
  if (language === 'en') return text.normalize('NFC').toLowerCase();
  const fold = (letter: string): string =>
    /**
     * Challenge codes and browser sync store a letter as its index here, so the order of an alphabet must never change.
     */
    ALPHABETS[language].includes(letter)
      ? letter
      : (LIGATURES[letter] ?? letter.normalize('NFD').replace(/\p{M}/gu, ''));
  return Array.from(lowerCaseIn(language, text.normalize('NFC')), fold).join('');
}
