import * as v from 'valibot';
import { isDay } from '../game/calendar';
import { DEFAULT_LANGUAGE, LANGUAGE_CODES } from '../game/language';
import { tallyCountsOf, restartEntries, type HiddenHistory, type RestartEntry } from '../stats/restart';

// In version 1 a restart was a time, and hid whatever had ended before it. Version 2 lists what is hidden. So each old
// restart becomes the list of what it hides in the history at hand, and the merge joins the lists of different browsers.

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const name = v.pipe(v.string(), v.trim(), v.toLowerCase());
const language = v.pipe(name, v.picklist(LANGUAGE_CODES));
const seconds = v.pipe(
  v.string(),
  v.transform((time) => Math.floor(Date.parse(time.trim().replace(' ', 'T')) / 1000)),
);
const LAST_SECOND_OF_YEAR_9999 = 253_402_300_799;

const restartSchema = v.object({
  at: v.pipe(count, v.maxValue(LAST_SECOND_OF_YEAR_9999)),
  /** `ended` and `saved` list the times of games and records that were hidden although they are later than `at`. */
  ended: v.array(v.number()),
  saved: v.optional(v.array(v.number()), []),
  tallies: v.record(v.string(), v.array(count)),
});
const settingSchema = v.object({ changedAt: count, value: v.fallback(v.array(restartSchema), []) });
const dailySchema = v.object({
  kind: name,
  language,
  date: v.pipe(v.string(), v.check(isDay)),
  endedAt: seconds,
});
const recordSchema = v.object({ language, value: v.object({ savedAt: count }) });
const tallySchema = v.object({
  id: name,
  kind: v.optional(name, 'practice'),
  language,
  wins: v.array(count),
  losses: count,
  hinted: count,
  lastPlayedAt: seconds,
  sinceRestarts: v.optional(v.array(v.object({ at: v.number(), before: v.optional(v.array(count)) })), []),
});

function readable<T>(schema: v.GenericSchema<unknown, T>, values: unknown[]): T[] {
  return values.flatMap((value) => {
    const { success, output } = v.safeParse(schema, value, { abortEarly: true });
    return success ? [output] : [];
  });
}

function hiddenBy(
  restart: v.InferOutput<typeof restartSchema>,
  history: unknown[],
  records: unknown[],
): HiddenHistory {
  const { at, ended, saved } = restart;
  return {
    dailies: readable(dailySchema, history).filter(({ endedAt }) => endedAt < at || ended.includes(endedAt)),
    tallies: readable(tallySchema, history).flatMap((tally) => {
      const noted = tally.sinceRestarts.find((note) => note.at === at)?.before;
      const counts = noted ?? (tally.lastPlayedAt < at ? tallyCountsOf(tally) : restart.tallies[tally.id]);
      return Array.isArray(counts) ? [{ ...tally, counts }] : [];
    }),
    records: readable(recordSchema, records)
      .map((record) => ({ language: record.language, savedAt: record.value.savedAt }))
      .filter(({ savedAt }) => savedAt <= at || saved.includes(savedAt)),
  };
}

/**
 * The setting was a list of at most two restarts, and the copy that was changed last won whole. Each place in the
 * list gets a fixed id, and an empty place an undone entry, so an older copy still cannot bring a restart back.
 */
export function restartsFromVersion1(
  setting: unknown,
  history: unknown[],
  records: unknown[],
): RestartEntry[] {
  return readable(settingSchema, [setting]).flatMap(({ changedAt, value }) =>
    ['00000001', '00000002'].flatMap((id, place) => {
      const restart = value.slice(-2)[place];
      const press = { id, at: restart?.at ?? 0, changedAt };
      const entries = restart ? restartEntries(press, hiddenBy(restart, history, records)) : [];
      return entries.length > 0 ? entries : [{ ...press, kind: 'daily', language: DEFAULT_LANGUAGE }];
    }),
  );
}
