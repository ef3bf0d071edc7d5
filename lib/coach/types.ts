import type { Difficulty, Violation } from '../game/difficulty';
import type { Language, WordLength } from '../game/language';

/** Why a guess was rated as it was. The first case that applies is given. */
export type Reason =
  /** One answer was left, and the guess was that answer. */
  | { kind: 'only-answer' }
  /** The coach found nothing better. */
  | { kind: 'best' }
  /** The best word was a sensitive challenge word, which the coach does not name: `best` is the guess. */
  | { kind: 'withheld' }
  /** The guess had been played before, so it could tell nothing new. */
  | { kind: 'repeated' }
  /** The guess went against a clue, and a word that keeps to the clues would have been clearly better. */
  | { kind: 'ignored-clue'; violation: Violation }
  /** One answer was left, `best`, and the guess fitted the clues but is not on the list of answers. */
  | { kind: 'missed-only-answer' }
  /** It was the last try, and the guess was not among the possible answers. */
  | { kind: 'last-try' }
  /** The coach's word is surer to win in the tries left. Each number counts answers found in time. */
  | { kind: 'safer'; wins: number; bestWins: number }
  /** The coach's word sorts the answers into more groups, a group being those that give one clue. */
  | { kind: 'more-groups'; groups: number; bestGroups: number }
  /** The coach's word could have been the answer, one of 20 or fewer, and the guess could not. */
  | { kind: 'could-win' }
  /** At worst, the coach's word leaves fewer answers. */
  | { kind: 'smaller-groups'; largest: number; bestLargest: number }
  /** The coach's groups are no more and no smaller, but they take fewer guesses to finish. */
  | { kind: 'easier-groups' };

export interface RowReview {
  guess: string;
  /** How many answers were possible before the guess. */
  before: number;
  /** How many were possible after it: 1 after the winning guess. */
  after: number;
  /** The answers left after it, in alphabetical order, once they are 12 or fewer. */
  remaining?: string[];
  /** A whole number from 0 to 100; 100 exactly when the coach found nothing better. */
  skill: number;
  /** A whole number from 0 to 100; 50 when chance played no part. */
  luck: number;
  /** False when chance played no part: only one clue could come, or a last try could not win. */
  hadChance: boolean;
  /** What the coach would have played: the player's own guess when it was as good and not sensitive. */
  best: string;
  reason: Reason;
}

export interface Review {
  /** One for each guess, filled as they are ready, in any order. */
  rows: (RowReview | undefined)[];
  /** From 0 to 1, which it is only in the last update. */
  progress: number;
  /** The coach's guesses on the same word, six at most. It never comes for a sensitive challenge word. */
  coachGame?: string[];
  /** Comes in the last update, unless the game has no guess. */
  summary?: { skill: number; luck: number };
  /** False for a word outside the list of answers, which the coach then counts as one more answer. */
  answerIsListed: boolean;
}

export interface HintPosition {
  language: Language;
  length: WordLength;
  difficulty: Difficulty;
  guesses: readonly string[];
  answer: string;
}

export type HintKind = 'count' | 'guess';

export interface Hint {
  /** How many answers are still possible. */
  remaining: number;
  /** Given for the kind `guess`, unless the one answer left is a sensitive word. */
  guess?: string;
}
