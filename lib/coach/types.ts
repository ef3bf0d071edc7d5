import type { Difficulty } from '../game/difficulty';
import type { Violation } from '../game/knowledge';
import type { Language, WordLength } from '../game/language';

/** The kinds of recurring mistake that Statistics can point out. */
export const HABITS = [
  'opener',
  'ruled-out',
  'wrong-place',
  'dropped',
  'never-an-answer',
  'could-not-win',
  'one-by-one',
  'double',
  'known-letters',
  'weak-letters',
  'places',
] as const;

export type Habit = (typeof HABITS)[number];

/** What was wrong with a guess. The first case that applies is given. */
export type GuessMistake =
  | { kind: 'repeated' }
  /** It was nearly as good as the best. */
  | { kind: 'slight' }
  | { kind: 'ignored-clue'; violation: Violation }
  /** Few words were left, and it fitted the clues, but it is a plural or the like. */
  | { kind: 'never-an-answer' }
  /** Few words were left, and it was none of them. */
  | { kind: 'could-not-win' }
  /** It tried one of several answers, where another word would have told them apart. */
  | { kind: 'one-by-one' }
  /** These letters had little to tell: a second copy, letters known to be in the word, or any others. */
  | { kind: 'double' | 'known-letters' | 'weak-letters'; letters: string[] }
  /** Its letters alone split the answers as well as the coach's, but their places did not. */
  | { kind: 'places' }
  /** None of the above is true of it, so the review says only what the coach's word would have done. */
  | { kind: 'unnamed' };

/** What the coach's word would have done. */
export type Advantage =
  | { kind: 'only-answer' | 'could-win' | 'easier' }
  | { kind: 'at-once'; letters: string[] }
  | { kind: 'letters'; letters: string[]; canWin: boolean }
  | { kind: 'place'; letter: string; position: number };

/**
 * Compares the player's word with the coach's over `total` possible answers: how many each finds in time, how many it
 * leaves on average, or how many guesses it needs on average.
 */
export interface GuessFigures {
  kind: 'wins' | 'left' | 'guesses';
  yours: number;
  best: number;
  total: number;
}

export interface WorseGuessReason {
  kind: 'worse';
  fault: GuessMistake;
  advantage: Advantage;
  figures?: GuessFigures;
}

export type Reason =
  | { kind: 'only-answer' | 'best' }
  /** The coach does not play the guess, and has no word as good, or none better. */
  | { kind: 'rare-and-better' | 'rare-and-equal' }
  /** The best guess was the answer, which is no word that the coach proposes. */
  | { kind: 'withheld' }
  | WorseGuessReason;

/** The coach's assessment of one guess. */
export interface Rating {
  guess: string;
  /** A whole number from 0 to 100; 100 exactly when the coach found nothing better. */
  skill: number;
  /** A whole number from 0 to 100; 50 when chance played no part. */
  luck: number;
  /** False when chance played no part: only one clue could come, or a last try could not win. */
  hadChance: boolean;
  /** What the coach would have played: the guess itself, if that is familiar and as good. */
  best?: string;
  reason: Reason;
  /**
   * Set when the guess is not on the list of answers, but is rated as one because it looks like one and fits every
   * clue.
   */
  isUnlisted?: true;
}

export interface RowReview extends Rating {
  /** How many answers were possible before the guess. */
  before: number;
  /** How many were possible after it: 1 after the winning guess. */
  after: number;
  /** The answers left after it, in alphabetical order, once they are 12 or fewer. */
  remaining?: string[];
}

/** The mean skill and luck of a whole game. */
export interface Verdict {
  skill: number;
  luck: number;
  /** Whether the game was won in three or more, with skill 100 for every guess after the first. */
  isFlawless: boolean;
  /** The first row with the lowest skill. It is left out if that is 100, or if the game is flawless. */
  costliest?: number;
}

export interface Review {
  /** One entry for each guess, which is undefined until that guess has been rated. */
  rows: (RowReview | undefined)[];
  /** From 0 to 1. Only the last update has 1. */
  progress: number;
  /** How the coach would have played the same word, in six guesses at most. It is left out if the answer may offend. */
  coachGame?: { word: string; isFamiliar: boolean }[];
  /** Only the last update has this, and only if the game has a guess. */
  summary?: Verdict;
  /** False for a word outside the list of answers, which the coach then counts as one more answer. */
  answerIsListed: boolean;
}

/** What else could have been played in a row: the answers that were still possible, and the best few guesses. */
export interface Options {
  /** The possible answers, in alphabetical order. */
  possible: string[];
  best: { word: string; skill: number; canWin: boolean }[];
}

/** The coach's grades for a whole game, which Statistics caches in place of its review. */
export interface GameGrades {
  skill: number;
  luck: number;
  /** The kind of mistake behind each guess of low skill. */
  habits: Habit[];
  isFlawless: boolean;
}

export interface PlayedGame {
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
  /**
   * The suggested word, for a hint of the kind `guess`. It is left out if the only answer left is too obscure to
   * suggest.
   */
  guess?: string;
}
