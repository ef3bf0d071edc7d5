import { dayWord, hasDate, hasDay } from './dates';
import { FIELD_NAME, TIME } from './timestamps';

const WORD = /\p{L}[\p{L}\p{N}'’._-]*/gu;
const CAPITAL = /^[\p{Lu}\p{Lo}]/u;
const PHONE = /^\+[\d ()-]{7,20}$/;
const PUNCTUATION = /[,:;!?|·•<>()[\]@*#"—–]|(?:^| )-|-$/;
const MOST_WORDS = 4;
// A link may hold a date, and so does the line that Wordle puts above a game from its archive.
const NOT_A_HEADER = /https?:\/\/\S+|\barchive\b.{1,24}\d{4}/gi;
const LONGEST_HEADER = 200;

/** Whether the line is part of a shared result: its heading, its squares or its link. */
export const isResultLine = (line: string): boolean =>
  /(?<![\d/])[\dx]\/6(?![\d/])|:\/\/|\.[a-z]+\/|[🟥-🟫⬛⬜].{0,3}[🟥-🟫⬛⬜]/iu.test(line);

/** Whether the words could be a name, as `Ann van Dijk` and `bo_99` could, and `see you at` could not. */
function hasNameShape(text: string): boolean {
  const words = text.match(WORD) ?? [];
  const hasCapitals = [words[0], words.at(-1)].every((word = '') => CAPITAL.test(word));
  return words.length <= 1 || (words.length <= MOST_WORDS && hasCapitals);
}

/** Rules out what is never a name, even where an app's header has its name: a time, a date or a weekday. */
export const mayBeName = (text: string): boolean =>
  text !== '' && !TIME.test(text) && !hasDay(text) && !FIELD_NAME.test(text);

/** Whether the text reads as a name even though no app has marked it as one. */
export const looksLikeName = (text: string): boolean =>
  PHONE.test(text) ||
  (/\p{L}/u.test(text) && hasNameShape(text) && !PUNCTUATION.test(text) && mayBeName(text));

/**
 * Whether a line may begin somebody else's message in a layout that we do not know. An export marks the start
 * of every message, so there a line must have both a time and a day, and must not end like a sentence.
 */
export function looksLikeHeader(line: string, isExport: boolean): boolean {
  const text = line.slice(0, LONGEST_HEADER).replace(NOT_A_HEADER, '');
  if (isExport) return TIME.test(text.replace(/\d+\.\d+\.\d+/, '')) && hasDay(text) && !/[!?]$/.test(text);
  // A day's name in a sentence, as in `hard one today`, is only talk.
  const isDay = (part: string): boolean => dayWord().test(part) && hasNameShape(part.replace(dayWord(), ''));
  return (
    /[\p{L}\p{N}]/u.test(text) && (TIME.test(text) || hasDate(text) || text.split(PUNCTUATION).some(isDay))
  );
}
