/** A local calendar date, such as `2026-12-20`. Comparing two as strings puts them in order of date. */
export type Day = string;

/**
 * A timestamp to the second with its UTC offset, such as `2026-12-20T09:41:07+01:00`. It preserves the player's local
 * date, so a game that was finished on its day still counts as such when it is read in another time zone.
 */
export type Moment = string;

const DAY_MS = 86_400_000;

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

const toDay = (year: number, month: number, date: number): Day =>
  `${pad(year, 4)}-${pad(month)}-${pad(date)}`;

function partsOf(day: Day): [year: number, month: number, date: number] {
  return [Number(day.slice(0, 4)), Number(day.slice(5, 7)), Number(day.slice(8, 10))];
}

function utcMidnightOf(day: Day, daysLater = 0): Date {
  const [year, month, date] = partsOf(day);
  const time = new Date(0);
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  time.setUTCFullYear(year, month - 1, date + daysLater);
  return time;
}

export function dayOf(time: Date): Day {
  return toDay(time.getFullYear(), time.getMonth() + 1, time.getDate());
}

/** The number of days from 1970-01-01 to this day. */
export function dayNumber(day: Day): number {
  return utcMidnightOf(day).getTime() / DAY_MS;
}

export function daysBetween(from: Day, to: Day): number {
  return dayNumber(to) - dayNumber(from);
}

export function addDays(day: Day, count: number): Day {
  const moved = utcMidnightOf(day, count);
  return toDay(moved.getUTCFullYear(), moved.getUTCMonth() + 1, moved.getUTCDate());
}

/** The day of the week, where 0 is Sunday as in `Date.getDay`. */
export function weekdayOf(day: Day): number {
  return utcMidnightOf(day).getUTCDay();
}

/** The day's first instant in the local zone: 01:00 where daylight saving skips midnight. */
export function startOfDay(day: Day): Date {
  const [year, month, date] = partsOf(day);
  return new Date(year, month - 1, date);
}

export function nextMidnight(now: Date): Date {
  return startOfDay(addDays(dayOf(now), 1));
}

/** The time left until local midnight, rounded up to a whole minute. */
export function timeToMidnight(now: Date): [hours: number, minutes: number] {
  const left = Math.ceil((nextMidnight(now).getTime() - now.getTime()) / 60_000);
  return [Math.floor(left / 60), left % 60];
}

export function isDay(text: string): boolean {
  if (!/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  return text.slice(8) <= '28' || addDays(text, 0) === text;
}

export function momentOf(time: Date, offsetMinutes = -Math.round(time.getTimezoneOffset())): Moment {
  const clock = new Date(time.getTime() + offsetMinutes * 60_000).toISOString().slice(0, 19);
  const size = Math.abs(offsetMinutes);
  return `${clock}${offsetMinutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}`;
}

export function dayOfMoment(moment: Moment): Day {
  return moment.slice(0, 10);
}

/** The moment as Unix time, in seconds. */
export function unixSecondsOf(moment: Moment): number {
  return Date.parse(moment) / 1000;
}

/** The moment one second later, with the same UTC offset. */
export function oneSecondAfter(moment: Moment): Moment {
  const clock = Date.parse(`${moment.slice(0, 19)}Z`);
  return new Date(clock + 1000).toISOString().slice(0, 19) + moment.slice(19);
}

export function isMoment(text: string): boolean {
  const clock = /^T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(?!-00:00)[+-]([01]\d|2[0-3]):[0-5]\d$/;
  return isDay(dayOfMoment(text)) && clock.test(text.slice(10));
}
