import { toTileLetters } from '../game/alphabets';
import type { Difficulty } from '../game/difficulty';
import { findViolation, knowledgeFrom } from '../game/knowledge';
import { isSpelledIn, isWordLength, type Language } from '../game/language';
import { CLASSIC } from '../game/rules';
import type { PlayedGame } from './types';

export type TypingFault =
  | 'no-guesses'
  | 'wrong-letters'
  | 'wrong-length'
  | 'other-length'
  | 'too-many'
  | 'after-answer'
  | 'breaks-rules';

/** Why a game that was typed into "Review any game" cannot be reviewed, and which field and word are at fault. */
export interface TypingProblem {
  fault: TypingFault;
  field: 'guesses' | 'answer';
  word: string;
}

/** Splits text into words at anything that is not a letter, so that a numbered list can be pasted. */
export const splitTypedWords = (typed: string, language: Language): string[] =>
  toTileLetters(language, typed).match(/\p{L}+/gu) ?? [];

export function spellingFault(word: string, language: Language, length: number): TypingFault | undefined {
  if (!isSpelledIn(language, word)) return 'wrong-letters';
  if (!isWordLength(word.length, language)) return 'wrong-length';
  return word.length === length ? undefined : 'other-length';
}

/**
 * Reads the form of "Review any game". If the answer is left empty, the last guess is taken as the answer. If the
 * answer is not among the guesses and the board has a row left, it is added as the winning guess.
 */
export function readTypedGame(
  typed: { guesses: string; answer: string },
  language: Language,
  difficulty: Difficulty,
): PlayedGame | TypingProblem {
  const played = splitTypedWords(typed.guesses, language);
  const [first] = played;
  if (!first) return { fault: 'no-guesses', field: 'guesses', word: '' };
  const answer = splitTypedWords(typed.answer, language).join(' ') || (played.at(-1) ?? first);
  for (const word of [...played, answer]) {
    const fault = spellingFault(word, language, first.length);
    if (fault) return { fault, field: played.includes(word) ? 'guesses' : 'answer', word };
  }
  if (played.length > CLASSIC.rows) return { fault: 'too-many', field: 'guesses', word: '' };
  if (played.slice(0, -1).includes(answer)) return { fault: 'after-answer', field: 'guesses', word: answer };

  const guesses = played.includes(answer) || played.length === CLASSIC.rows ? played : [...played, answer];
  const word = guesses.find((guess, row) =>
    findViolation(guess, knowledgeFrom(guesses.slice(0, row), answer), difficulty),
  );
  if (word) return { fault: 'breaks-rules', field: 'guesses', word };
  return { language, length: answer.length as PlayedGame['length'], difficulty, guesses, answer };
}
