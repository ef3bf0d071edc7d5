import type { Day } from '../../game/calendar';
import type { Language } from '../../game/language';

export const DAILY_PREFIX = 'daily:';
export const REMOVAL_PREFIX = 'removed:';
export const TALLY_PREFIX = 'tally:';

export function dailyKey({ language, date }: { language: Language; date: Day }): string {
  return `${DAILY_PREFIX}${language}:${date}`;
}

/** Of a daily's key. */
export function dateOfKey(key: string): Day {
  return key.slice(key.lastIndexOf(':') + 1);
}
