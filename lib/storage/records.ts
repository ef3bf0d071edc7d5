import * as v from 'valibot';
import type { Day } from '../game/calendar';
import { countsAfter, LARGEST_FIGURE, type ImportedRecord } from '../stats/records';
import type { Language } from '../game/language';
import { restartInForce, type Restart } from '../stats/restart';
import { CLASSIC } from '../game/rules';
import { sum } from '../stats/stats';
import { countSchema, daySchema } from './history/games';
import { restartsFrom } from './restarts';
import type { SettingFields } from './settings';

// Each record is a setting, because every release passes on a setting that it does not know.
export const RECORD_PREFIX = 'record:';

type StoredSettings = { fields: SettingFields } | undefined;

const figure = v.pipe(countSchema, v.maxValue(LARGEST_FIGURE));

const recordSchema: v.GenericSchema<unknown, ImportedRecord> = v.object({
  name: v.string(),
  savedAt: countSchema,
  wins: v.pipe(v.array(figure), v.length(CLASSIC.rows)),
  losses: figure,
  streak: figure,
  maxStreak: figure,
  lastWin: v.optional(daySchema),
  runs: v.optional(
    v.pipe(
      v.array(figure),
      v.check((runs) => sum(runs) <= LARGEST_FIGURE),
    ),
  ),
});

/** In the order of their keys. A removed record is null, and one that cannot be read stays stored. */
export function recordsFrom(settings: StoredSettings, language: Language): ImportedRecord[] {
  const fields = settings?.fields ?? {};
  return Object.keys(fields)
    .filter((key) => key.startsWith(`${RECORD_PREFIX}${language}:`))
    .sort()
    .flatMap((key) => {
      const parsed = v.safeParse(recordSchema, fields[key]?.value);
      return parsed.success ? [parsed.output] : [];
    });
}

/** What the daily figures depend on, besides the games. */
export function basisFrom(
  settings: StoredSettings,
  language: Language,
  today: Day,
): { restart?: Restart; records: ImportedRecord[] } {
  const restart = restartInForce(restartsFrom(settings), today);
  return { restart, records: recordsFrom(settings, language).filter((one) => countsAfter(one, restart)) };
}
