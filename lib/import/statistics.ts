import type { Day } from '../game/calendar';
import type { Language } from '../game/language';
import { jsonObjectsIn } from './json';
import { normalizeText } from './normalize';
import { FORMAT_READERS, type FoundStatistics } from './formats';

export interface StatisticsReading extends Omit<FoundStatistics, 'covers'> {
  kind: 'statistics';
  /** How many other sets of figures the text has. None of them has more games. */
  others: number;
}

// Every known format has one of these keys, so a long chat without them need not be searched.
const KEYS = /gamesPlayed|winDistribution|maxStreak|attempts/;

/** Whether a text that gave no statistics was meant to hold some. */
export const looksLikeStatistics = (text: string): boolean => text.includes('{') && KEYS.test(text);

const playedIn = ({ draft }: FoundStatistics): number => Number(draft.played) || 0;

/** Reads the statistics with the most games, because a browser also keeps a game's outdated keys. */
export function readStatistics(text: string, language: Language, today: Day): StatisticsReading | undefined {
  if (!KEYS.test(text)) return undefined;
  const covered = new Set<unknown>();
  const all: FoundStatistics[] = [];
  for (const json of jsonObjectsIn(normalizeText(text))) {
    if (covered.has(json)) continue;
    const found = FORMAT_READERS.map((read) => read(json, { language, today })).find(Boolean);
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
