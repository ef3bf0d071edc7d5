import type { Difficulty } from '../game/difficulty';
import type { WordLength } from '../game/language';
import { startOf } from './position';
import type { Effort } from './search';
import type { Solver } from './solver';

export interface Opener {
  word: string;
  /** Its `openerCost`, which a player's opener is held against. */
  cost: number;
  /** The next best. */
  others: string[];
  /** Words that the coach does not play, and that beat it when any word may follow. */
  rarer: string[];
}

/** What `npm run openers` writes. `lists` is a hash of the word lists that it read. */
export type OpenerTable = Partial<Record<WordLength, { lists: string } & Record<Difficulty, Opener>>>;

const OPENER_EFFORT: Effort = { rootWidth: 1, width: 1, rescue: 2, breadth: 300 };

/** Plays out every answer, with a search light enough to run during a review. */
export function openerCost(solver: Solver, opener: number, start = startOf(solver.lexicon)): number {
  return solver.costOf(start, opener, OPENER_EFFORT);
}

export function readOpener(text: string, length: WordLength, difficulty: Difficulty): Opener {
  const opener = (JSON.parse(text) as OpenerTable)[length]?.[difficulty];
  if (!opener) throw new Error(`The coach has no opener for ${length} letters at ${difficulty} difficulty.`);
  return opener;
}
