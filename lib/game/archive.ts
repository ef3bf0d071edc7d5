import { addDays, type Day } from './calendar';
import { canCount, resultOf, type DatedGame } from './game';
import { FIRST_DAY } from './schedule';

/** How far a date's game has come. */
export interface Played {
  progress: 'begun' | 'won' | 'lost';
  guesses: number;
  /** It was begun on another date, or ended after the next. */
  isLate?: true;
}

export type DayState = 'won' | 'lost' | 'unfinished' | 'late' | 'unplayed' | 'closed';

export function playedOf(game: DatedGame): Played {
  const result = resultOf(game);
  const ending = result?.won ? 'won' : 'lost';
  return {
    progress: result ? ending : 'begun',
    guesses: result?.guessCount ?? game.guesses.length,
    ...(!canCount(game, game.date) && { isLate: true }),
  };
}

/** `closed` is a date that cannot be opened: in the future, or unplayed and before the first puzzle. */
export function dayStateOf(day: Day, played: Played | undefined, today: Day): DayState {
  if (day > today) return 'closed';
  if (!played) return day < FIRST_DAY && day !== today ? 'closed' : 'unplayed';
  if (played.progress === 'begun') return 'unfinished';
  return played.isLate ? 'late' : played.progress;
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
