import { percentOf } from './percent';

export interface Stats {
  played: number;
  /** The share of games won, as a whole percentage. */
  winRate: number;
  currentStreak: number;
  maxStreak: number;
  /** The number of wins in one guess, in two guesses, and so on up to the last row. */
  distribution: number[];
  /** The average covers only the games that were won. */
  averageGuesses?: number;
  /** How many guesses the latest win took. */
  latestWin?: number;
  /** How many of the games had a hint. */
  hinted?: number;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, value) => total + value, 0);

/** Computes the games played, the win rate and the average guesses from the guess distribution and the losses. */
export function statsFromDistribution(
  distribution: number[],
  losses: number,
): Omit<Stats, 'currentStreak' | 'maxStreak'> {
  const won = sum(distribution);
  const played = won + losses;
  return {
    played,
    distribution,
    winRate: percentOf(won, played),
    averageGuesses: won === 0 ? undefined : sum(distribution.map((count, row) => count * (row + 1))) / won,
  };
}
