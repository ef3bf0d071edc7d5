import type { Day } from './calendar';
import { DAILY_LENGTH, DEFAULT_LANGUAGE, type Language, type WordLength } from './language';

/** Names a board. Each date has one, each practice length has one, and challenges share one. */
export type Puzzle =
  | { kind: 'daily'; language: Language; length: WordLength; date: Day }
  | { kind: 'practice' | 'challenge'; language: Language; length: WordLength };

export function dailyPuzzle(date: Day, language = DEFAULT_LANGUAGE): Puzzle & { kind: 'daily' } {
  return { kind: 'daily', language, length: DAILY_LENGTH, date };
}

export function practicePuzzle(length: WordLength, language = DEFAULT_LANGUAGE): Puzzle {
  return { kind: 'practice', language, length };
}
