import { startOfDay, type Day } from '../game/calendar';

const formatters = new Map<string, Intl.DateTimeFormat>();

// Dates follow the player's locale. Making a formatter is slow, so each is made once; the offset is in its
// key because a formatter keeps the time zone that it was made in.
function format(time: Date, options: Intl.DateTimeFormatOptions): string {
  const key = JSON.stringify(options) + time.getTimezoneOffset();
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(navigator.language, options);
  formatters.set(key, formatter);
  return formatter.format(time);
}

export const dateText = {
  time: (time: Date): string => format(time, { hour: 'numeric', minute: '2-digit' }),
  dateAndTime: (time: Date): string => format(time, { dateStyle: 'medium', timeStyle: 'short' }),
  date: (time: Date): string => format(time, { dateStyle: 'medium' }),
  long: (day: Day): string => format(startOfDay(day), { weekday: 'long', day: 'numeric', month: 'long' }),
  medium: (day: Day): string => format(startOfDay(day), { dateStyle: 'medium' }),
  month: (day: Day): string => format(startOfDay(day), { month: 'long' }),
  monthAndYear: (day: Day): string => format(startOfDay(day), { month: 'long', year: 'numeric' }),
  /** 0 is Sunday. */
  weekday: (weekday: number, width: 'narrow' | 'short' | 'long'): string =>
    format(new Date(2026, 1, 1 + weekday, 12), { weekday: width }),
};

/** The weekdays in the order of the player's calendar; from Monday where the browser cannot say. */
export function weekdaysInOrder(): number[] {
  const locale: Intl.Locale & { getWeekInfo?: () => { firstDay: number } } = new Intl.Locale(
    navigator.language,
  );
  const first = locale.getWeekInfo?.().firstDay ?? 1;
  return Array.from({ length: 7 }, (_, index) => (first + index) % 7);
}
