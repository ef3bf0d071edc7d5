import type { DailyGame } from '../../game/game';
import { languageOf, type Language } from '../../game/language';
import { BOARDS_KINDS, type BoardsDaily } from '../../game/variants';
import { dailyFormat } from '../../storage/history/games';
import { DAILY_PREFIX } from '../../storage/history/keys';
import { boardsFormat } from '../../storage/variants';
import type { Period } from './period';
import { boardsLayout, dailyLayout } from './plays';

/** Three months of one language's dailies. */
export type Quarter = Period<DailyGame> & { language: Language };

export function quarterKey({ language, date }: Pick<DailyGame, 'language' | 'date'>): string {
  return `${DAILY_PREFIX}${language}:${date.slice(0, 4)}-q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;
}

export function quarterOf(key: string): Quarter | undefined {
  const [, code, year, quarter] = /^daily:(\w+):(\d{4})-q([1-4])$/.exec(key) ?? [];
  const language = languageOf(code);
  if (!language) return undefined;
  const firstDay = `${year}-${String(Number(quarter) * 3 - 2).padStart(2, '0')}-01`;
  return { key, language, firstDay, layout: dailyLayout(language), format: dailyFormat, keyOf: quarterKey };
}

/** A quarter of eight boards would not fit in one item. */
export const monthKey = ({ kind, language, date }: BoardsDaily): string =>
  `${kind}:${language}:${date.slice(0, 7)}`;

export function monthOf(key: string): Period<BoardsDaily> | undefined {
  const [, name, code, month] = /^([\w-]+):(\w+):(\d{4}-\d\d)$/.exec(key) ?? [];
  const [kind, language] = [BOARDS_KINDS.find((known) => known === name), languageOf(code)];
  if (!kind || !language) return undefined;
  return {
    key,
    firstDay: `${month}-01`,
    layout: boardsLayout(language, kind),
    format: boardsFormat,
    keyOf: monthKey,
  };
}
