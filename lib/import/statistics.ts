import type { Day } from '../game/calendar';
import type { Language } from '../game/language';
import { objectsIn } from './json';
import { plainText } from './plain-text';
import { SHAPES, type Found } from './shapes';

export interface StatisticsReading extends Omit<Found, 'covers'> {
  kind: 'statistics';
  /** Other sets of figures in the same text, none of which has more games. */
  others: number;
}

// Every shape has one of these keys. A long chat is spared the search.
const KEYS = /gamesPlayed|winDistribution|maxStreak|attempts/;

/** Whether a text that gave no statistics was meant to hold some. */
export const looksLikeStatistics = (text: string): boolean => text.includes('{') && KEYS.test(text);

const playedIn = ({ draft }: Found): number => Number(draft.played) || 0;

/** A browser keeps the keys that a game has outgrown, so the fullest figures are the latest. */
export function readStatistics(text: string, language: Language, today: Day): StatisticsReading | undefined {
  if (!KEYS.test(text)) return undefined;
  const covered = new Set<unknown>();
  const all: Found[] = [];
  for (const json of objectsIn(plainText(text))) {
    if (covered.has(json)) continue;
    const found = SHAPES.reduce<Found | undefined>(
      (first, shape) => first ?? shape(json, { language, today }),
      undefined,
    );
    if (!found) continue;
    const { covers = [], ...figures } = found;
    for (const part of covers) covered.add(part);
    all.push(figures);
  }
  const [best] = all.sort(
    (a, b) => playedIn(b) - playedIn(a) || b.draft.lastWin.localeCompare(a.draft.lastWin),
  );
  return best && { kind: 'statistics', ...best, others: all.length - 1 };
}
