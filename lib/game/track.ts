import type { Day } from './calendar';
import type { Language, WordLength } from './language';

/** Names a place to play. It holds one game at a time. */
export interface Puzzle {
  /** The mode's name. */
  kind: string;
  language: Language;
  length: WordLength;
  /** In a mode that has a game for each date. */
  date?: Day;
}
