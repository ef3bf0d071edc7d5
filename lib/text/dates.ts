import { readCache, writeCache } from '../browser/local-cache';
import { startOfDay, type Day } from '../game/calendar';
import { formatLocale } from './locale';

export const CLOCK_FORMATS = ['system', 'h12', 'h23'] as const;

const formatters = new Map<string, Intl.DateTimeFormat>();

// Dates use the interface's language, and always the Gregorian calendar, which the archive shows. Formatters are slow
// to create, so they are cached. The key includes the UTC offset, because a formatter stays in the time zone that it
// was created in.
function format(time: Date, options: Intl.DateTimeFormatOptions): string {
  const locale = formatLocale();
  const key = locale + JSON.stringify(options) + time.getTimezoneOffset();
  const formatter =
    formatters.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' });
  formatters.set(key, formatter);
  return formatter.format(time);
}

const WEEKDAYS_KEY = 'weekdays';
let weekdayNames: Record<string, string> | undefined;

/**
 * The name of a day of the week, where 0 is Sunday. Pages cache these, because the popup's result shows no other date,
 * and a page's first formatter would delay it by about 15 ms.
 */
function weekdayName(weekday: number, width: 'narrow' | 'short' | 'long'): string {
  const names = (weekdayNames ??= readCache(WEEKDAYS_KEY) ?? {});
  const key = `${formatLocale()} ${width} ${weekday}`;
  if (!names[key]) {
    names[key] = format(new Date(2026, 1, 1 + weekday, 12), { weekday: width });
    writeCache(WEEKDAYS_KEY, names);
  }
  return names[key];
}

export const dateText = {
  time: (time: Date, clock: (typeof CLOCK_FORMATS)[number] = 'system'): string =>
    format(time, { hour: 'numeric', minute: '2-digit', hourCycle: clock === 'system' ? undefined : clock }),
  dateAndTime: (time: Date): string => format(time, { dateStyle: 'medium', timeStyle: 'short' }),
  date: (time: Date): string => format(time, { dateStyle: 'medium' }),
  long: (day: Day): string => format(startOfDay(day), { weekday: 'long', day: 'numeric', month: 'long' }),
  medium: (day: Day): string => format(startOfDay(day), { dateStyle: 'medium' }),
  month: (day: Day): string => format(startOfDay(day), { month: 'long' }),
  monthAndYear: (day: Day): string => format(startOfDay(day), { month: 'long', year: 'numeric' }),
  weekday: weekdayName,
};
