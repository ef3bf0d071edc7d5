import { addDays, type Day } from '../game/calendar';
import type { Language } from '../game/language';

/** A player's figures from another game. */
export interface ImportedFigures {
  /** Wins in one guess, in two, and so on up to six. */
  wins: number[];
  losses: number;
  /** As it stood after the last game. */
  streak: number;
  maxStreak: number;
  lastWin?: Day;
  /** Where each result had a date: days won and days not won by turns, back from `lastWin`. */
  runs?: number[];
}

export interface ImportedRecord extends ImportedFigures {
  /** Of the game that it comes from. */
  name: string;
  /** It counts in this language's classic daily. */
  language: Language;
  /** Seconds since 1970. */
  savedAt: number;
}

/** Bounds the days that a streak makes anyone walk through. */
export const LARGEST_FIGURE = 99_999;

/** The dates from `from` on that the record is known to have won, latest first. */
export function* datesWon({ lastWin, streak, runs = [streak] }: ImportedFigures, from: Day): Generator<Day> {
  if (!lastWin) return;
  let back = 0;
  for (const [turn, length] of runs.entries()) {
    for (let step = 0; turn % 2 === 0 && step < length; step++) {
      const date = addDays(lastWin, -back - step);
      if (date < from) return;
      yield date;
    }
    back += length;
  }
}
