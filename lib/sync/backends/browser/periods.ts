import type { Day } from '../../../game/calendar';
import { languageOf, type Language } from '../../../game/language';
import { countsInOf } from '../../../modes';

/** A quarter or a month of one track's dailies. Browser sync has one item for each. */
export interface Period {
  key: string;
  kind: string;
  language: Language;
  firstDay: Day;
  /** The year and month in which it ends, such as `2026-12`. */
  lastMonth: string;
}

/** The classic daily is stored by quarters. Other modes go by months, since a quarter of eight boards would not fit an item. */
export function periodKey({ kind, language, date }: { kind: string; language: Language; date: Day }): string {
  const month = date.slice(5, 7);
  return `${kind}:${language}:${date.slice(0, 4)}-${kind === 'daily' ? `q${Math.ceil(Number(month) / 3)}` : month}`;
}

/** Returns undefined for a key that is not a period's. */
export function parsePeriodKey(key: string): Period | undefined {
  const [, kind = '', code, year, quarter, month] =
    /^([\w-]+):(\w+):(\d{4})-(?:q([1-4])|(\d\d))$/.exec(key) ?? [];
  const language = languageOf(code);
  if (!language || countsInOf(kind) !== 'dailies') return undefined;
  const monthAt = (back: number): string =>
    `${year}-${month ?? String(Number(quarter) * 3 - back).padStart(2, '0')}`;
  const period = { key, kind, language, firstDay: `${monthAt(2)}-01`, lastMonth: monthAt(0) };
  return periodKey({ ...period, date: period.firstDay }) === key ? period : undefined;
}
