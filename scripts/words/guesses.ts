import type { WordLength } from '../../lib/game/language';
import { readLabels } from './labels';
import { dictionary } from './sources';

const added = readLabels('added-guesses');

/** `scheduled` words stay accepted even if a source drops them, or their day could not be won. */
export function pickGuesses(length: WordLength, scheduled: readonly string[]): string[] {
  const words = [...dictionary, ...added, ...scheduled].filter((word) => word.length === length);
  return [...new Set(words)].sort();
}
