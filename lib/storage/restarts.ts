import * as v from 'valibot';
import type { Restart } from '../stats/restart';
import { countSchema } from './schemas';
import { saveChoices, type StoredSettings } from './settings';

// Kept as a setting, because every release passes on a setting that it does not know.
const RESTARTS = 'restarts';

// The end of the year 9999, as for any date.
const LAST_SECOND = 253_402_300_799;

const restartsSchema = v.fallback(
  v.array(
    v.looseObject({
      at: v.pipe(countSchema, v.maxValue(LAST_SECOND)),
      ended: v.array(v.number()),
      saved: v.optional(v.array(v.number())),
      tallies: v.record(v.string(), v.array(countSchema)),
    }),
  ),
  [],
);

/** Oldest first. */
export function restartsFrom(settings: StoredSettings | undefined): Restart[] {
  return v.parse(restartsSchema, settings?.fields[RESTARTS]?.value);
}

export function changeRestarts(change: (restarts: Restart[]) => Restart[]): Promise<StoredSettings> {
  return saveChoices((stored) => ({ [RESTARTS]: change(restartsFrom(stored)) }));
}
