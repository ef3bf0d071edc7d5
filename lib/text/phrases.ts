import { upperIn } from '../game/alphabets';
import type { Language } from '../game/language';
import { text } from './catalogue';
import { formatLocale } from './locale';

let playedLanguage = (): Language => 'en';

/** A page names the language on its board, whose rule for capitals `upper` then follows. */
export function capitaliseBy(language: () => Language): void {
  playedLanguage = language;
}

export const upper = (word: string): string => word && upperIn(playedLanguage(), word);

/** Of a position that counts from 0. */
export const ordinal = (position: number): string => text.common.ordinal({ place: position + 1 });

/** "a, b and c", or with another word before the last item. */
export function listOf(items: readonly string[], joinLast = text.common.and): string {
  return items.reduce(
    (list, last, index) =>
      index === 0 ? last : (index < items.length - 1 ? text.common.comma : joinLast)({ list, last }),
    '',
  );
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
