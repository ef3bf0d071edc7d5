import { percentOf } from '../stats/percent';
import { guessesInCost, lossesInCost } from './cost';

/** A lost game counts as its six guesses and this many more. */
export const GUESSES_PER_LOSS = 2;
/** The luck score of a guess that was neither lucky nor unlucky. */
export const NEUTRAL_LUCK = 50;

/** Scores a guess from 100, if it is as good as the best, down to 0, if it wastes a whole guess on average. */
export function skillOf(cost: number, bestCost: number, answers: number): number {
  if (cost <= bestCost) return 100;
  const extraLosses = lossesInCost(cost) - lossesInCost(bestCost);
  const extraGuesses = guessesInCost(cost) - guessesInCost(bestCost) + GUESSES_PER_LOSS * extraLosses;
  const winnable = answers - lossesInCost(bestCost);
  return Math.max(0, Math.min(99, Math.round(100 * (1 - extraGuesses / winnable))));
}

/**
 * Scores luck as the percentage of possible answers that would have given a worse clue, counting equally good clues as
 * half. A win is the best clue, and then the one that leaves fewest answers. On the last try, all misses are equal.
 */
export function luckOf(
  groups: readonly (readonly number[])[],
  guess: number,
  answer: number,
  isLastTry: boolean,
): number {
  const left = (group: readonly number[]): number => (group[0] === guess ? 0 : isLastTry ? 1 : group.length);
  const came = left(groups.find((group) => group.includes(answer))!);
  let answers = 0;
  let worse = 0;
  for (const group of groups) {
    answers += group.length;
    if (left(group) > came) worse += group.length;
    else if (left(group) === came) worse += group.length / 2;
  }
  return percentOf(worse, answers);
}
