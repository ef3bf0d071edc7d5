/** A local calendar date, such as `2026-12-20`. Days sort as text. */
export type Day = string;

/**
 * An instant with the offset of the clock that saw it, to the second: `2026-12-20T09:41:07+01:00`.
 * It keeps the local date, so a game stays on time wherever it is read later.
 */
export type Moment = string;

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

const toDay = (year: number, month: number, date: number): Day =>
  `${pad(year, 4)}-${pad(month)}-${pad(date)}`;

function partsOf(day: Day): [year: number, month: number, date: number] {
  return [Number(day.slice(0, 4)), Number(day.slice(5, 7)), Number(day.slice(8, 10))];
}

export function dayOf(time: Date): Day {
  return toDay(time.getFullYear(), time.getMonth() + 1, time.getDate());
}

/** The day's place in the Gregorian calendar; 1970-01-01 is 0. */
export function dayNumber(day: Day): number {
  const [year, month, date] = partsOf(day);
  // Counting years from March puts each leap day at a year's end.
  const years = month < 3 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysSinceMarch = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + date - 1;
  return years * 365 + leapDays + daysSinceMarch - 719_468;
}

export function daysBetween(from: Day, to: Day): number {
  return dayNumber(to) - dayNumber(from);
}

export function addDays(day: Day, count: number): Day {
  const [year, month, date] = partsOf(day);
  const moved = new Date(0);
  moved.setUTCFullYear(year, month - 1, date + count);
  return toDay(moved.getUTCFullYear(), moved.getUTCMonth() + 1, moved.getUTCDate());
}

/** 0 is Sunday, as in `Date.getDay`. */
export function weekdayOf(day: Day): number {
  return (((dayNumber(day) + 4) % 7) + 7) % 7;
}

/** The day's first instant in the local zone: 01:00 where daylight saving skips midnight. */
export function startOfDay(day: Day): Date {
  const [year, month, date] = partsOf(day);
  return new Date(year, month - 1, date);
}

export function nextMidnight(now: Date): Date {
  return startOfDay(addDays(dayOf(now), 1));
}

/** The minute that has begun counts as a whole one. */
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

/** Since 1970. */
export function secondsOf(moment: Moment): number {
  return Date.parse(moment) / 1000;
}

/** One second on, by the same clock. */
export function momentAfter(moment: Moment): Moment {
  const clock = Date.parse(`${moment.slice(0, 19)}Z`);
  return new Date(clock + 1000).toISOString().slice(0, 19) + moment.slice(19);
}

export function isMoment(text: string): boolean {
  const clock = /^T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(?!-00:00)[+-]([01]\d|2[0-3]):[0-5]\d$/;
  return isDay(dayOfMoment(text)) && clock.test(text.slice(10));
}
