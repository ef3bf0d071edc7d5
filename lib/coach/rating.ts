import { percentOf } from '../stats/percent';
import { guessesIn, lossesIn } from './cost';

/** A lost game counts as its six guesses and this many more. */
export const GUESSES_PER_LOSS = 2;
export const EVEN_LUCK = 50;

/** 100 for a guess as good as the best, and 0 for one that throws away a whole guess in each game. */
export function skillOf(cost: number, bestCost: number, answers: number): number {
  if (cost <= bestCost) return 100;
  const extraLosses = lossesIn(cost) - lossesIn(bestCost);
  const extraGuesses = guessesIn(cost) - guessesIn(bestCost) + GUESSES_PER_LOSS * extraLosses;
  const winnable = answers - lossesIn(bestCost);
  return Math.max(0, Math.min(99, Math.round(100 * (1 - extraGuesses / winnable))));
}

/**
 * The share of the answers that would have given a worse clue, with those that would have given one as
 * good counted half. A win is best, then the clue that leaves fewest; on the last try, all misses are equal.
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
