import type { Day } from './calendar';
import { DAILY_LENGTH, type Language, type WordLength } from './language';

/** One mode in one language and word length, such as four boards in German. Each track has its own statistics. */
export interface Track {
  /** The mode's name. */
  kind: string;
  language: Language;
  length: WordLength;
}

/** Identifies where a game is stored: its track and, for a daily, its date. A puzzle holds one game at a time. */
export interface Puzzle extends Track {
  /** Set only in a mode that has a game for each date. */
  date?: Day;
}

export const classicDaily = (language: Language): Track => ({
  kind: 'daily',
  language,
  length: DAILY_LENGTH,
});

export const trackKey = ({ kind, language, length }: Track): string => `${kind}:${language}:${length}`;

export function trackFromKey(key: string): Track {
  const [kind = '', language, length] = key.split(':');
  return { kind, language: language as Language, length: Number(length) as WordLength };
}

export const isSameTrack = (a: Track, b: Track): boolean =>
  a.kind === b.kind && a.language === b.language && a.length === b.length;
