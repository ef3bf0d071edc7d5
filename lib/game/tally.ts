import type { Moment } from './calendar';
import type { Result } from './game';
import type { Language, WordLength } from './language';
import type { Track } from './track';

/** One browser's results in a track that has no dates. Only that browser raises it. */
export interface Tally {
  /** Random: eight characters of 0-9 and a-z. */
  id: string;
  /** The mode's name, unless it is classic practice. */
  kind?: string;
  language: Language;
  length: WordLength;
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
  /** For each restart of the figures: the tally's counts at that time, and its best run since. */
  sinceRestarts?: { at: number; before: number[]; maxStreak: number }[];
}

export const trackOf = ({ kind = 'practice', language, length }: Tally): Track => ({
  kind,
  language,
  length,
});

export function gamesIn(tally: Tally): number {
  return tally.wins.reduce((sum, count) => sum + count, tally.losses);
}

export function emptyTally(id: string, { kind, language, length }: Track, rows: number, now: Moment): Tally {
  const counts = { losses: 0, hinted: 0, streak: 0, maxStreak: 0, lastWin: 0 };
  const wins = new Array<number>(rows).fill(0);
  return { id, ...(kind !== 'practice' && { kind }), language, length, wins, ...counts, lastPlayedAt: now };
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
