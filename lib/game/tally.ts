import type { Moment } from './calendar';
import type { Result } from './game';
import type { Language, WordLength } from './language';
import { CLASSIC } from './rules';

/** One browser's practice results at one word length. Only that browser raises it. */
export interface Tally {
  /** Random: eight characters of 0-9 and a-z. */
  id: string;
  language: Language;
  length: WordLength;
  /** Wins in one guess, in two, and so on up to the last row. */
  wins: number[];
  losses: number;
  /** How many of the games had a hint. */
  hinted: number;
  streak: number;
  maxStreak: number;
  /** The guesses that the last game took, or 0 if it was lost. */
  lastWin: number;
  lastPlayedAt: Moment;
  /** For each restart of the figures: the tally's counts at that time, and its best run since. */
  sinceRestarts?: { at: number; before: number[]; maxStreak: number }[];
}

export function gamesIn(tally: Tally): number {
  return tally.wins.reduce((sum, count) => sum + count, tally.losses);
}

export function emptyTally(
  id: string,
  language: Language,
  length: WordLength,
  now: Moment,
  rows = CLASSIC.rows,
): Tally {
  const wins = new Array<number>(rows).fill(0);
  return {
    id,
    language,
    length,
    wins,
    losses: 0,
    hinted: 0,
    streak: 0,
    maxStreak: 0,
    lastWin: 0,
    lastPlayedAt: now,
  };
}

export function withResult<T extends Tally>(
  tally: T,
  { won, guessCount }: Result,
  hinted: boolean,
  now: Moment,
): T {
  const streak = won ? tally.streak + 1 : 0;
  return {
    ...tally,
    wins: tally.wins.map((count, index) => (won && index === guessCount - 1 ? count + 1 : count)),
    losses: tally.losses + (won ? 0 : 1),
    hinted: tally.hinted + (hinted ? 1 : 0),
    streak,
    maxStreak: Math.max(tally.maxStreak, streak),
    lastWin: won ? guessCount : 0,
    lastPlayedAt: now,
  };
}
