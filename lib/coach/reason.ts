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
/** Among more, the chance of a win is too slight to be the point. */
const FEW_ANSWERS = 20;

const largestOf = ({ groups }: Move): number => Math.max(...groups.map((group) => group.length));

/** Why the played move is worse than the best. */
export function whyWorse(played: Move, best: Move, facts: Circumstances): Reason {
  const { answers, known } = facts;
  if (facts.earlier.includes(played.word)) return { kind: 'repeated' };

  // Where the coach itself sets the clues aside to test new letters, doing so is a fault only if it tells nothing.
  const isToBlame = played.groups.length === 1 || !findViolation(best.word, known, 'ultra');
  const violation = findViolation(played.word, known, 'ultra');
  if (violation && isToBlame && facts.skill <= CLEARLY_WORSE) {
    return { kind: 'ignored-clue', violation };
  }
  if (answers === 1) return { kind: 'missed-only-answer' };
  if (facts.tries === 1) return { kind: 'last-try' };

  const wins = answers - lossesIn(played.cost);
  const bestWins = answers - lossesIn(best.cost);
  const extraGuesses = guessesIn(played.cost) - guessesIn(best.cost);
  // Openers are searched too lightly for their wins to be quoted.
  const isOpener = facts.earlier.length === 0;
  if (!isOpener && bestWins > wins && GUESSES_PER_LOSS * (bestWins - wins) >= extraGuesses) {
    return { kind: 'safer', wins, bestWins };
  }

  const [groups, bestGroups] = [played.groups.length, best.groups.length];
  if (bestGroups > groups) return { kind: 'more-groups', groups, bestGroups };
  if (best.canWin && !played.canWin && answers <= FEW_ANSWERS) return { kind: 'could-win' };
  const [largest, bestLargest] = [largestOf(played), largestOf(best)];
  if (bestLargest < largest) return { kind: 'smaller-groups', largest, bestLargest };
  return { kind: 'easier-groups' };
}
