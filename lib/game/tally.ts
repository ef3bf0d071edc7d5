import type { Moment } from './calendar';
import type { Result } from './game';
import type { Track } from './track';

/** One browser's results in a track that has no dates, such as practice. Only that browser adds games to it. */
export interface Tally extends Track {
  /** Eight characters of 0-9 and a-z. */
  id: string;
  /** Wins in one guess, in two, and so on up to the last counted row. */
  wins: number[];
  losses: number;
  /** How many of the games had a hint. */
  hinted: number;
  streak: number;
  maxStreak: number;
  /** The guesses that the last game took, or 0 if it was lost. */
  lastWin: number;
  lastPlayedAt: Moment;
  /** The best streak since each restart, which is named by its time. */
  sinceRestarts?: { at: number; maxStreak: number }[];
  /** A code for each of the latest games, by which `tally-copies.ts` notices a copied profile. */
  latestGames?: string;
  /** Two copies of a profile both added to this tally. It now holds only the games from before they parted. */
  isClosed?: boolean;
}

export function gamesIn(tally: Tally): number {
  return tally.wins.reduce((sum, count) => sum + count, tally.losses);
}

export function emptyTally(id: string, { kind, language, length }: Track, rows: number, now: Moment): Tally {
  const counts = { losses: 0, hinted: 0, streak: 0, maxStreak: 0, lastWin: 0 };
  return { id, kind, language, length, wins: new Array<number>(rows).fill(0), ...counts, lastPlayedAt: now };
}

export function withResult(tally: Tally, { won, guessCount }: Result, hinted: boolean, now: Moment): Tally {
  const row = Math.min(guessCount, tally.wins.length);
  const streak = won ? tally.streak + 1 : 0;
  return {
    ...tally,
    wins: tally.wins.map((count, index) => (won && index === row - 1 ? count + 1 : count)),
    losses: tally.losses + (won ? 0 : 1),
    hinted: tally.hinted + (hinted ? 1 : 0),
    streak,
    maxStreak: Math.max(tally.maxStreak, streak),
    lastWin: won ? row : 0,
    lastPlayedAt: now,
  };
}
