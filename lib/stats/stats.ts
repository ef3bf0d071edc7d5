import { percentOf } from './percent';

export interface Stats {
  played: number;
  /** A whole percentage. */
  winRate: number;
  currentStreak: number;
  maxStreak: number;
  /** Wins in one guess, in two, and so on up to the last row. */
  distribution: number[];
  /** Of the games won. */
  averageGuesses?: number;
  /** The guesses that the latest win took. */
  latestWin?: number;
  /** How many of the games had a hint. */
  hinted?: number;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, value) => total + value, 0);

export function totals(distribution: number[], losses: number): Omit<Stats, 'currentStreak' | 'maxStreak'> {
  const won = sum(distribution);
  const played = won + losses;
  return {
    played,
    distribution,
    winRate: percentOf(won, played),
    averageGuesses: won === 0 ? undefined : sum(distribution.map((count, row) => count * (row + 1))) / won,
  };
}
