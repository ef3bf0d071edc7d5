import type { QueryName } from './inputs';

export const FRAME_KEY = 'frame:newtab';

/** The markup that a new tab opened with. The next new tab shows it as a picture until the app has loaded. */
export interface Frame {
  /** The storage keys and browser queries that the page read. */
  keys: string[];
  queries: QueryName[];
  fingerprint: number;
  language: string;
  /** The CSS of the lazy components in the markup. */
  styles: string;
  /** It has placeholders for the strings of the browser's query results, and for the texts that tell the time. */
  markup: string;
  /** The minute in which the frame was saved, counted from 1970. */
  firstMinute: number;
  /** For each text that tells the time, its wording in every minute until midnight. `Intl` is too slow to start. */
  timeTexts: string[][];
}

/** A placeholder is an index between two private-use characters. The query results' strings come first, then the times. */
export const markupPlaceholder = (index: number): string => `\uE000${index}\uE001`;
export const PLACEHOLDERS = /\uE000(\d+)\uE001/g;

/** Lists each string in the query results. They get placeholders, so that no name or address is stored. */
export function stringsInQueryResults(results: unknown): string[] {
  if (typeof results === 'string') return [results];
  return Object.values(results ?? {}).flatMap(stringsInQueryResults);
}
