import { LANGUAGE_CODES } from '../../game/language';

const WORD = /\p{L}[\p{L}'’]*/gu;
const PHONE = /^\+[\d ()-]{7,20}$/;
const MOST_WORDS = 4;

/** False for a line of a result, such as its heading, its squares or its address. */
export const mayBeName = (text: string): boolean => !/\/\d|:\/\/|[🟥-🟫⬛⬜].{0,3}[🟥-🟫⬛⬜]/u.test(text);

/** As a handle is, which need have no capital. */
export const isOneWord = (text: string): boolean => /^[\p{L}_][\p{L}\p{N}._-]*$/u.test(text);

/** Whether it reads as a name by itself, as `Ann van Dijk` does and `see you at` does not. */
export function looksLikeName(text: string): boolean {
  const words = text.match(WORD) ?? [];
  const isCapital = (word = ''): boolean => /^[\p{Lu}\p{Lo}]/u.test(word);
  const isShort = words.length <= MOST_WORDS && !/[!?]$/.test(text);
  return PHONE.test(text) || (isShort && isCapital(words[0]) && isCapital(words.at(-1)));
}

function datesIn(language: string, options: Intl.DateTimeFormatOptions): string[] {
  const format = new Intl.DateTimeFormat(language, options);
  // The first of each month of a year falls on every day of the week.
  return Array.from({ length: 12 }, (_, month) => format.format(new Date(2026, month, 1)).replace('.', ''));
}

/** Whether it names a day, as people do above results in their own notes: `Monday`, `Yesterday`, `19 Dec`. */
export function looksLikeDay(text: string): boolean {
  const words = new Set(text.toLowerCase().match(WORD));
  return LANGUAGE_CODES.some((language) => {
    const relative = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
    const months = /\d/.test(text) ? (['long', 'short'] as const) : [];
    return [
      ...[0, -1].map((days) => relative.format(days, 'day')),
      ...datesIn(language, { weekday: 'long' }),
      ...months.flatMap((month) => datesIn(language, { month })),
    ].some((day) => words.has(day.toLowerCase()));
  });
}
