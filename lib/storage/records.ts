import * as v from 'valibot';
import type { Day } from '../game/calendar';
import { CLASSIC } from '../game/rules';
import { LARGEST_FIGURE, type ImportedRecord } from '../stats/records';
import { hidesRecord, restartInForce } from '../stats/restart';
import { sum } from '../stats/stats';
import type { RestartAndRecords } from '../stats/summary';
import { recordKey } from './entry-schemas';
import { countSchema, daySchema } from './schemas';
import type { StoredSettings } from './settings';

const figure = v.pipe(countSchema, v.maxValue(LARGEST_FIGURE));

const recordSchema = v.object({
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
  lossDates: v.optional(v.array(daySchema)),
  undatedTo: v.optional(daySchema),
});

/** Returns the records in a fixed order. It skips one that was removed or cannot be read, which stays stored. */
export function recordsFrom(settings: StoredSettings | undefined): ImportedRecord[] {
  return (settings?.records ?? [])
    .toSorted((a, b) => (recordKey(a) < recordKey(b) ? -1 : 1))
    .flatMap(({ language, value }) => {
      const parsed = v.safeParse(recordSchema, value);
      return parsed.success ? [{ ...parsed.output, language }] : [];
    });
}

export function restartAndRecordsFrom(settings: StoredSettings | undefined, today: Day): RestartAndRecords {
  const restart = restartInForce(settings?.restarts ?? [], today);
  return { restart, records: recordsFrom(settings).filter((record) => !hidesRecord(restart, record)) };
}
