import { findViolation, type Knowledge } from '../game/difficulty';
import { guessesIn, lossesIn } from './cost';
import { GUESSES_PER_LOSS } from './rating';
import type { Reason } from './types';

/** A guess and what it would do in a position. */
export interface Move {
  word: string;
  cost: number;
  groups: readonly (readonly number[])[];
  canWin: boolean;
}

export interface Circumstances {
  answers: number;
  tries: number;
  skill: number;
  earlier: readonly string[];
  known: Knowledge;
}

/** Above this skill, an ignored clue cost too little to be the point. */
const CLEARLY_WORSE = 90;

const largestOf = ({ groups }: Move): number => Math.max(...groups.map((group) => group.length));

/** Why the played move is worse than the best. */
export function whyWorse(played: Move, best: Move, facts: Circumstances): Reason {
  const { answers, known } = facts;
  if (facts.earlier.includes(played.word)) return { kind: 'repeated' };

  // Where the coach itself sets the clues aside to test new letters, doing so is no fault.
  const violation = findViolation(played.word, known, 'ultra');
  if (violation && facts.skill <= CLEARLY_WORSE && !findViolation(best.word, known, 'ultra')) {
    return { kind: 'ignored-clue', violation };
  }
  if (answers === 1) return { kind: 'missed-only-answer' };
  if (facts.tries === 1) return { kind: 'last-try' };

  const wins = answers - lossesIn(played.cost);
  const bestWins = answers - lossesIn(best.cost);
  const extraGuesses = guessesIn(played.cost) - guessesIn(best.cost);
  if (bestWins > wins && GUESSES_PER_LOSS * (bestWins - wins) >= extraGuesses) {
    return { kind: 'safer', wins, bestWins };
  }

  const [groups, bestGroups] = [played.groups.length, best.groups.length];
  if (bestGroups > groups) return { kind: 'more-groups', groups, bestGroups };
  // Among many answers the chance of a win is too slight to be the reason.
  if (best.canWin && !played.canWin && answers <= 20) return { kind: 'could-win' };
  const [largest, bestLargest] = [largestOf(played), largestOf(best)];
  if (bestLargest < largest) return { kind: 'smaller-groups', largest, bestLargest };
  return { kind: 'easier-groups' };
}
