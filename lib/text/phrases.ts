import { upperIn } from '../game/alphabets';
import type { Language } from '../game/language';
import { text } from './catalogue';
import { formatLocale, textLanguage } from './locale';

let playedLanguage = (): Language => 'en';

/** A page names the language on its board, whose rule for capitals `upper` then follows. */
export function capitaliseBy(language: () => Language): void {
  playedLanguage = language;
}

export const upper = (word: string): string => word && upperIn(playedLanguage(), word);

/** Of a position that counts from 0. */
export const ordinal = (position: number): string => text.common.ordinal({ place: position + 1 });

/** "a, b and c", or "a, b or c". */
export function listOf(items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
  // The first list that a process formats is slow, and an opening page seldom has more than one item.
  if (items.length < 2) return items.join();
  // The English strings are British, which puts no comma before "and".
  return new Intl.ListFormat(textLanguage() === 'en' ? 'en-GB' : textLanguage(), { type }).format(items);
}

export function sentences(...parts: (string | false | 0 | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function averageText(value?: number): string {
  return value?.toLocaleString(formatLocale(), { minimumFractionDigits: 1, maximumFractionDigits: 1 }) ?? '–';
}

/** As in 3/6, or X/6 for a loss. */
export function scoreText(won: boolean, guesses: number, rows: number): string {
  return `${won ? guesses : 'X'}/${rows}`;
}

/** The fewest guesses of a win. The last count also takes every longer win. */
export function bestText(distribution: readonly number[]): string | undefined {
  const guesses = distribution.findIndex((wins) => wins > 0) + 1;
  return guesses === 0 ? undefined : `${guesses}${guesses === distribution.length ? '+' : ''}`;
}
