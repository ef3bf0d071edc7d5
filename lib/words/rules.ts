import type { Language } from '../game/language';

/** Which words can be the answer. `english` allows irregular forms, `base` no inflected form, and `nouns` only nouns. */
export type AnswerKind = 'english' | 'base' | 'nouns';

/** Something about a language's words that a player could not guess, with an example in their proper spelling. */
export type Rule =
  | { is: 'accents'; example: string }
  | { is: 'typed-as'; letter: string; example: string }
  | { is: 'own-letters' }
  | { is: 'answers'; example: string }
  | { is: 'only-guesses'; words: string[] };

const accents = (example: string): Rule => ({ is: 'accents', example });
const typedAs = (letter: string, example: string): Rule => ({ is: 'typed-as', letter, example });
const answers = (example: string): Rule => ({ is: 'answers', example });
const onlyGuesses = (...words: string[]): Rule => ({ is: 'only-guesses', words });
const OWN_LETTERS: Rule = { is: 'own-letters' };

/** The one that surprises most comes first, since the popup's welcome has room for no more. */
export const RULES: Record<Language, [Rule, ...Rule[]]> = {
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

export function answerKindOf(language: Language): AnswerKind {
  if (language === 'en') return 'english';
  return language === 'ru' ? 'nouns' : 'base';
}
