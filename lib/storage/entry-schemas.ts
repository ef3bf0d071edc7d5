import * as v from 'valibot';
import type { Language } from '../game/language';
import type { RestartEntry } from '../stats/restart';
import { countSchema, daySchema, idSchema, languageSchema } from './schemas';

// The three kinds of entry that are stored under the key `settings`.

/** A value that the player chose, with the time that decides between two browsers' choices. */
export interface SettingField {
  value: unknown;
  /** Milliseconds since 1970. The latest change wins a merge. */
  changedAt: number;
  /** The real time of the choice, where `changedAt` had to be later still to beat a stamp in the future. */
  chosenAt?: unknown;
  /** The time of the choice that this one replaced. It tells how late this one was if its own stamp is wrong. */
  after?: unknown;
}

/** A record from another game. Its `value` has the figures, or is null once the player has removed it. */
export interface RecordEntry extends SettingField {
  kind: 'daily';
  language: Language;
  /** The other game's name, in lower case and without spaces. */
  id: string;
}

const fieldEntries = { value: v.unknown(), changedAt: countSchema };

export const settingFieldsSchema: v.GenericSchema<unknown, Record<string, SettingField>> = v.record(
  v.string(),
  v.looseObject(fieldEntries),
);

export const recordEntrySchema: v.GenericSchema<unknown, RecordEntry> = v.looseObject({
  kind: v.literal('daily'),
  language: languageSchema,
  id: v.string(),
  ...fieldEntries,
});

const LAST_SECOND_OF_YEAR_9999 = 253_402_300_799;
const DAYS_IN_10_000_YEARS = 3_652_425;

export const restartEntrySchema: v.GenericSchema<unknown, RestartEntry> = v.looseObject({
  id: idSchema,
  kind: v.string(),
  language: languageSchema,
  at: v.pipe(countSchema, v.maxValue(LAST_SECOND_OF_YEAR_9999)),
  changedAt: countSchema,
  dates: v.optional(
    v.object({
      from: daySchema,
      runs: v.pipe(
        v.array(v.pipe(countSchema, v.minValue(1), v.maxValue(DAYS_IN_10_000_YEARS))),
        v.minLength(1),
      ),
    }),
  ),
  tallies: v.optional(v.record(v.string(), v.array(countSchema))),
  records: v.optional(v.array(countSchema)),
});

export const recordKey = ({ language, id }: Pick<RecordEntry, 'language' | 'id'>): string =>
  `record:${language}:${id}`;

export const restartKey = ({ id, kind, language }: RestartEntry): string =>
  `restart:${id}:${kind}:${language}`;
