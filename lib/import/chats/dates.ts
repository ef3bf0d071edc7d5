import { escapeRegExp, once, range } from 'es-toolkit';
import { LANGUAGE_CODES } from '../../game/language';

const LOCALES = [...LANGUAGE_CODES, 'en-GB'];
const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
// The first days of the twelve months cover every weekday too.
const FIRSTS = range(12).map((month) => new Date(2026, month, 1));
// These are 28.12.2026, 12/28, 12月28日, and ages such as 2h.
const NUMERIC_DATE =
  /\d[./-] ?\d\d?[./-] ?\d|\d\d\/\d|\d\/\d\d|\d[月월] ?\d|\b\d\d? ?(?:[smhdwy]|min|hr)s?\b| ago\b/;

const calendarIn = (locale: string, options: Intl.DateTimeFormatOptions): string[] =>
  FIRSTS.map(new Intl.DateTimeFormat(locale, options).format);

/** Matches any of the phrases as whole words, with any number in place of theirs. */
function patternOf(phrases: string[]): RegExp {
  const sources = phrases.map((phrase) =>
    escapeRegExp(phrase).replaceAll('\\.', '\\.?').replace(/\d+/, '\\d+(?:st|nd|rd|th)?'),
  );
  return new RegExp(`(?<![\\p{L}\\d])(?:${[...new Set(sources)].join('|')})(?![\\p{L}\\d])`, 'iu');
}

/** Matches `Monday`, `Mon` or `yesterday` in any of our languages. It is built on first use, which is slow. */
export const dayWord = once((): RegExp => {
  const words = LOCALES.flatMap((locale) => [
    ...calendarIn(locale, { weekday: 'long' }),
    ...[0, -1].map((days) => new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(days, 'day')),
  ]);
  // The short weekdays of other languages include common names, such as Sam and Dom.
  return patternOf([...words, ...calendarIn('en', { weekday: 'short' }), 'just now']);
});

function datesIn(locale: string, style: 'long' | 'short'): string[] {
  const relative = new Intl.RelativeTimeFormat(locale, { style });
  const ages = UNITS.flatMap((unit) => [-1, -2, -5].map((count) => relative.format(count, unit)));
  return [...ages, ...calendarIn(locale, { day: 'numeric', month: style })];
}

const dateInWords = once((): RegExp =>
  patternOf(LOCALES.flatMap((locale) => [...datesIn(locale, 'long'), ...datesIn(locale, 'short')])),
);

/** Whether the text has a date with a number in it, such as `28.12.2026`, `Dec 28` or `2 hours ago`. */
export const hasDate = (text: string): boolean => NUMERIC_DATE.test(text) || dateInWords().test(text);

/** Whether the text has a date or names a day. */
export const hasDay = (text: string): boolean => dayWord().test(text) || hasDate(text);

/** Whether the text is a day and nothing else, with neither a name nor a time. */
export const isOnlyDay = (text: string): boolean =>
  hasDay(text) && !/\p{L}|\d:\d/u.test(text.replace(dayWord(), '').replace(dateInWords(), ''));
