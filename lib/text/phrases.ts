import { upperCaseIn } from '../game/alphabets';
import type { Language } from '../game/language';
import { text } from './catalogue';
import { formatLocale, textLanguage } from './locale';

let playedLanguage = (): Language => 'en';

/** Tells `upper` how to find the language being played, since Turkish capitalises i differently. */
export function setCapitalisationLanguage(language: () => Language): void {
  playedLanguage = language;
}

/** Capitalises a word by the rules of the language being played. */
export const upper = (word: string): string => word && upperCaseIn(playedLanguage(), word);

/** Turns an index that counts from 0 into "1st", "2nd" and so on. */
export const ordinal = (position: number): string => text.common.ordinal({ place: position + 1 });

/** Joins items as "a, b and c" or "a, b or c", in the interface's language. */
export function listOf(items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
  // The first `Intl.ListFormat` is slow to create, and an opening page seldom has a list of more than one item.
  if (items.length < 2) return items.join();
  // The English strings are British, which puts no comma before "and".
  return new Intl.ListFormat(textLanguage() === 'en' ? 'en-GB' : textLanguage(), { type }).format(items);
}

/** Joins sentences with spaces, and skips any that a condition has left out. */
export function sentences(...parts: (string | false | 0 | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function averageText(value?: number): string {
  return value?.toLocaleString(formatLocale(), { minimumFractionDigits: 1, maximumFractionDigits: 1 }) ?? '–';
}

/** Writes a score such as 3/6, or X/6 for a loss. */
export function scoreText(won: boolean, guesses: number, rows: number): string {
  return `${won ? guesses : 'X'}/${rows}`;
}

/**
 * The fewest guesses in any win. It gets a plus if it is the distribution's last bar, which also counts longer wins.
 */
export function fewestGuessesText(distribution: readonly number[]): string | undefined {
  const guesses = distribution.findIndex((wins) => wins > 0) + 1;
  return guesses === 0 ? undefined : `${guesses}${guesses === distribution.length ? '+' : ''}`;
}
