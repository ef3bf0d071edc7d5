import { addDays, type Day } from './calendar';
import { isOnTime, resultOf, type DatedGame } from './game';
import { FIRST_DAY } from './schedule';

export type PlayedState = 'won' | 'lost' | 'unfinished' | 'late';
export type DayState = PlayedState | 'unplayed' | 'closed';

export function playedStateOf(game: DatedGame): PlayedState {
  const result = resultOf(game);
  if (!result) return 'unfinished';
  if (!isOnTime(game)) return 'late';
  return result.won ? 'won' : 'lost';
}

/** `closed` is a date that cannot be opened: in the future, or unplayed and before the first puzzle. */
export function dayStateOf(day: Day, played: PlayedState | undefined, today: Day): DayState {
  if (day > today) return 'closed';
  return played ?? (day < FIRST_DAY && day !== today ? 'closed' : 'unplayed');
}

/** A month is named by its first day. */
export function monthOf(day: Day): Day {
  return `${day.slice(0, 8)}01`;
}

export function addMonths(month: Day, count: number): Day {
  // Mid-month stays inside the right month for any step of a few years.
  return monthOf(addDays(month, 15 + Math.round(count * 30.44)));
}

export function daysOfMonth(month: Day): Day[] {
  return Array.from({ length: 31 }, (_, index) => addDays(month, index)).filter(
    (day) => monthOf(day) === month,
  );
}
