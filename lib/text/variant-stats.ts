import type { Stats } from '../stats/stats';

/** The fewest guesses of a win. The last count also takes every longer win. */
export function bestText({ distribution }: Stats): string | undefined {
  const guesses = distribution.findIndex((wins) => wins > 0) + 1;
  return guesses === 0 ? undefined : `${guesses}${guesses === distribution.length ? '+' : ''}`;
}
