import type { Difficulty } from '../game/difficulty';
import type { WordLength } from '../game/language';
import { startPosition } from './position';
import type { SearchEffort } from './search';
import type { Solver } from './solver';

/** The coach's first guess for one language, word length and difficulty. */
export interface Opener {
  word: string;
  /** The word's `openerCost`, with which a player's first guess is compared. */
  cost: number;
  /** The next best first guesses. */
  others: string[];
  /** Words too obscure for the coach to suggest, which beat `word` if obscure words may be played after both. */
  rarer: string[];
}

/** The file that `npm run openers` writes. `lists` is a hash of the word lists that it was computed from. */
export type OpenerTable = Partial<Record<WordLength, { lists: string } & Record<Difficulty, Opener>>>;

const OPENER_EFFORT: SearchEffort = { rootWidth: 1, width: 1, rescue: 2, breadth: 300 };

/** Plays a first guess out against every answer, with a search that is light enough to run during a review. */
export function openerCost(solver: Solver, opener: number, start = startPosition(solver.lexicon)): number {
  return solver.costOf(start, opener, OPENER_EFFORT);
}

export function readOpener(text: string, length: WordLength, difficulty: Difficulty): Opener {
  const opener = (JSON.parse(text) as OpenerTable)[length]?.[difficulty];
  if (!opener) throw new Error(`The coach has no opener for ${length} letters at ${difficulty} difficulty.`);
  return opener;
}
