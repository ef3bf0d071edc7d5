import { ALPHABETS } from '../game/alphabets';
import type { Language } from '../game/language';

type Rows = readonly string[];

const QWERTY = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const AZERTY = ['azertyuiop', 'qsdfghjklm', 'wxcvbn'];

/** The layouts on offer for languages whose alphabet is just A to Z. */
const OF_A_TO_Z = {
  qwerty: QWERTY,
  azerty: AZERTY,
  qwertz: ['qwertzuiop', 'asdfghjkl', 'yxcvbnm'],
  dvorak: ['pyfgcrl', 'aoeuidhtns', 'qjkxbmwvz'],
  alphabetical: ['abcdefghij', 'klmnopqrs', 'tuvwxyz'],
};

/** The rows of each language's usual keyboard. */
export const NATIVE_KEYBOARDS: Record<Language, Rows> = {
  en: QWERTY,
  es: ['qwertyuiop', 'asdfghjklñ', 'zxcvbnm'],
  fr: AZERTY,
  de: ['qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'],
  pt: QWERTY,
  it: QWERTY,
  nl: QWERTY,
  pl: ['ąćęłńóśźż', ...QWERTY],
  sv: ['qwertyuiopå', 'asdfghjklöä', 'zxcvbnm'],
  tr: ['qwertyuıopğü', 'asdfghjklşi', 'zxcvbnmöç'],
  ru: ['йцукенгшщзхъ', 'фывапролджэ', 'ячсмитьбю'],
};

export const KEYBOARD_LAYOUTS = ['own', 'qwerty', 'azerty', 'qwertz', 'dvorak', 'alphabetical'] as const;
export type KeyboardLayout = (typeof KEYBOARD_LAYOUTS)[number];

const isAToZ = (language: Language): boolean => ALPHABETS[language] === ALPHABETS.en;

/** The layouts that have all of the language's letters. The first is used if the player's choice is not among them. */
export function layoutsIn(language: Language): readonly KeyboardLayout[] {
  if (!isAToZ(language)) return ['own', 'alphabetical'];
  return KEYBOARD_LAYOUTS.filter((layout) => layout !== 'own' || NATIVE_KEYBOARDS[language] !== QWERTY);
}

/** The rows of letters on the on-screen keyboard. */
export function keyboardOf(language: Language, layout: KeyboardLayout): Rows {
  const own = NATIVE_KEYBOARDS[language];
  if (layout !== 'own' && isAToZ(language)) return OF_A_TO_Z[layout];
  if (layout !== 'alphabetical') return own;
  // The last row is three letters shorter, to make room for Enter and Backspace.
  const width = Math.ceil((ALPHABETS[language].length + 3) / own.length);
  return own.map((_, row) => ALPHABETS[language].slice(row * width, (row + 1) * width));
}
