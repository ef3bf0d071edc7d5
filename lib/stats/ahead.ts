import { addDays, type Day } from '../game/calendar';

// A clock that is set wrong stamps games and choices with times that have not come yet.

/** Right clocks are up to 26 hours apart, which can be two dates. */
const DAYS_OF_GRACE = 2;

/** The last date that can be today's anywhere. */
export function lastBelievableDay(today: Day): Day {
  return addDays(today, DAYS_OF_GRACE);
}

/** Both are milliseconds since 1970. */
export function isBelievable(time: number, now: number): boolean {
  return time <= now + DAYS_OF_GRACE * 86_400_000;
}
