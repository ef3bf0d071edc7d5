import type { Language } from '../game/language';

/**
 * Which words can be answers: base and irregular forms (`english`), base forms only (`base`), or nouns only (`nouns`).
 */
export type AllowedAnswerForms = 'english' | 'base' | 'nouns';

/** A fact about a language's words that the help must explain, with any example in its proper spelling. */
export type WordRule =
  | { is: 'accents'; example: string }
  | { is: 'typed-as'; letter: string; example: string }
  | { is: 'own-letters' }
  | { is: 'answers'; example: string }
  | { is: 'only-guesses'; words: string[] };

const accents = (example: string): WordRule => ({ is: 'accents', example });
const typedAs = (letter: string, example: string): WordRule => ({ is: 'typed-as', letter, example });
const answers = (example: string): WordRule => ({ is: 'answers', example });
const onlyGuesses = (...words: string[]): WordRule => ({ is: 'only-guesses', words });
const OWN_LETTERS: WordRule = { is: 'own-letters' };

/** Each language's most surprising rule comes first, because the popup's welcome has room for only one. */
export const RULES: Record<Language, [WordRule, ...WordRule[]]> = {
  en: [answers('dream'), onlyGuesses('birds', 'baked')],
  es: [accents('árbol'), OWN_LETTERS, answers('comer'), onlyGuesses('comen', 'gatos')],
  fr: [accents('école'), typedAs('œ', 'cœur'), answers('aimer'), onlyGuesses('aimez', 'chats')],
  de: [typedAs('ß', 'Spaß'), OWN_LETTERS, answers('gehen'), onlyGuesses('gehst', 'Hunde')],
  pt: [accents('lição'), answers('comer'), onlyGuesses('comeu', 'gatos')],
  it: [accents('città'), answers('amare'), onlyGuesses('amano', 'gatti')],
  nl: [typedAs('ĳ', 'prijs'), accents('ruïne'), answers('lopen'), onlyGuesses('loopt', 'bomen')],
  pl: [answers('kotek'), onlyGuesses('kotki', 'piszę'), OWN_LETTERS],
  sv: [answers('spela'), onlyGuesses('bilar', 'läste'), OWN_LETTERS, accents('entré')],
  tr: [answers('kitap'), onlyGuesses('evler', 'geldi'), OWN_LETTERS, accents('kâğıt')],
  ru: [answers('книга'), onlyGuesses('книги', 'новый'), typedAs('ё', 'актёр')],
};

export function answerKindOf(language: Language): AllowedAnswerForms {
  if (language === 'en') return 'english';
  return language === 'ru' ? 'nouns' : 'base';
}
