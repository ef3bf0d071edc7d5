import { addDays, type Day } from './calendar';
import { isOnTime, resultOf, type DatedGame } from './game';
import { FIRST_DAY } from './schedule';

/** The outline of a date's game that a calendar needs: how far it has come, and in how many guesses. */
export interface DayProgress {
  progress: 'begun' | 'won' | 'lost';
  guesses: number;
  /** Set if the game was finished too late to count in the statistics. */
  isLate?: true;
}

/** How a calendar shows a date. `closed` means that the date cannot be opened. */
export type DayState = 'won' | 'lost' | 'unfinished' | 'late' | 'unplayed' | 'closed';

/** Reduces a daily game to the outline that a calendar needs. */
export function dayProgressOf(game: DatedGame): DayProgress {
  const result = resultOf(game);
  const ending = result?.won ? 'won' : 'lost';
  return {
    progress: result ? ending : 'begun',
    guesses: result?.guessCount ?? game.guesses.length,
    ...(result && !isOnTime(game) && { isLate: true }),
  };
}

/** Returns how a calendar shows a date. Future dates are closed, as are unplayed ones before the first puzzle. */
export function dayStateOf(day: Day, played: DayProgress | undefined, today: Day): DayState {
  if (day > today) return 'closed';
  if (!played) return day < FIRST_DAY && day !== today ? 'closed' : 'unplayed';
  if (played.progress === 'begun') return 'unfinished';
  return played.isLate ? 'late' : played.progress;
}

/** Returns the first day of a date's month, which is how the code identifies a month. */
export function monthOf(day: Day): Day {
  return `${day.slice(0, 8)}01`;
}

export function addMonths(month: Day, count: number): Day {
  // Months differ in length, so we aim at the middle of the target month. That is safe for steps of a few years.
  return monthOf(addDays(month, 15 + Math.round(count * 30.44)));
}

export function daysOfMonth(month: Day): Day[] {
  return Array.from({ length: 31 }, (_, index) => addDays(month, index)).filter(
    (day) => monthOf(day) === month,
  );
}
