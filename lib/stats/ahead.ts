import { addDays, type Day } from '../game/calendar';

// A computer whose clock is set too far ahead stamps games and settings with future times. These functions tell such
// times from ones that only come from another time zone.

/** Time zones are up to 26 hours apart, so a correct clock elsewhere can be two dates ahead of ours. */
const DAYS_OF_GRACE = 2;

/** Returns the latest date that a correct clock anywhere could show today. A later date comes from a wrong clock. */
export function latestPlausibleDay(today: Day): Day {
  return addDays(today, DAYS_OF_GRACE);
}

/** Tells whether a correct clock could have made a timestamp by now. Both are in milliseconds since 1970. */
export function isPlausibleTime(time: number, now: number): boolean {
  return time <= now + DAYS_OF_GRACE * 86_400_000;
}
