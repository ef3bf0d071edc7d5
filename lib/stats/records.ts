import { addDays, type Day } from '../game/calendar';
import type { Language } from '../game/language';
import { sum } from './stats';

/** A player's figures from another game. */
export interface ImportedFigures {
  /** Wins in one guess, in two, and so on up to six. */
  wins: number[];
  losses: number;
  /** The streak as it stood after the last game. */
  streak: number;
  maxStreak: number;
  lastWin?: Day;
  /** If each result had a date, this counts days back from `lastWin`: alternately days won and days not won. */
  runs?: number[];
  /** If each result had a date, these are the dates of the losses after `undatedTo`. */
  lossDates?: Day[];
  /** The figures count as holding every game up to this date, because the dates of those games are not known. */
  undatedTo?: Day;
}

export interface ImportedRecord extends ImportedFigures {
  /** The name of the game that the record comes from. */
  name: string;
  /** The record counts in this language's classic daily. */
  language: Language;
  /** When the record was first saved, in seconds since 1970. */
  savedAt: number;
}

/** Figures are limited to this, because the code steps through every day of a streak. */
export const LARGEST_FIGURE = 99_999;

export const gamesInRecord = ({ wins, losses }: ImportedFigures): number => sum(wins) + losses;

/** Yields the dates on which the record is known to have won, from the latest back to `from`. */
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
