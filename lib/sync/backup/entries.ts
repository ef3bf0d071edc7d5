import * as v from 'valibot';
import { lowerCaseIn } from '../../game/alphabets';
import { findRuleViolation, type DatedGame, type Impossibility } from '../../game/game';
import { DEFAULT_LANGUAGE, languageOf } from '../../game/language';
import { modeOf } from '../../modes';
import { dailyShape, removalFormat, tallyFormat } from '../../storage/history/formats';
import {
  recordEntrySchema,
  restartEntrySchema,
  settingFieldsSchema,
  type SettingField,
} from '../../storage/entry-schemas';
import { isFields, type Fields } from '../merge/json';
import { brokenLimit, type LimitError } from '../merge/limits';
import type { Entries, ListPart } from '../merge/snapshot';

export type EntryError =
  { kind: Impossibility | LimitError | 'not-an-entry' } | { kind: 'bad-field'; field: string };

export type CheckedEntry<T> = { value: T; flaw?: undefined } | { flaw: EntryError };

/** Editors and JSON tools change letter case and rewrite times. These functions undo that, each for one field. */
type Tidiers = Record<string, (value: unknown, entry: Fields) => unknown>;

const code = (text: unknown): unknown => (typeof text === 'string' ? text.trim().toLowerCase() : text);

/** Words are lower-cased by the rules of the entry's language, or a Turkish I would become another letter. */
function word(text: unknown, entry: Fields): unknown {
  const language =
    (typeof entry.language === 'string' && languageOf(entry.language.trim().toLowerCase())) ||
    DEFAULT_LANGUAGE;
  return typeof text === 'string' ? lowerCaseIn(language, text.trim().normalize('NFC')) : text;
}

function time(text: unknown): unknown {
  const parts =
    typeof text === 'string' && /^(\S{10})[T ](\S{8})(?:\.\d+)?(?:Z|([+-]\d\d):?(\d\d))$/i.exec(text.trim());
  if (!parts) return text;
  const [, day, clock, hours = '+00', minutes = '00'] = parts;
  return `${day}T${clock}${hours}:${minutes}`;
}

const TRACK_TIDIERS: Tidiers = { kind: code, language: code };

const DAILY_TIDIERS: Tidiers = {
  ...TRACK_TIDIERS,
  answer: word,
  guesses: (guesses, entry) =>
    Array.isArray(guesses) ? guesses.map((guess) => word(guess, entry)) : guesses,
  difficulty: code,
  startedAt: time,
  endedAt: (text) => time(text) ?? undefined,
  result: (result) => result ?? undefined,
};

const TALLY_TIDIERS: Tidiers = { ...TRACK_TIDIERS, id: code, lastPlayedAt: time };

function tidy(raw: Fields, tidiers: Tidiers): Fields {
  const entry = { ...raw };
  // Storage keeps its own format version under this name.
  delete entry.version;
  for (const [name, tidier] of Object.entries(tidiers)) {
    const value = tidier(entry[name], raw);
    if (value === undefined) delete entry[name];
    else entry[name] = value;
  }
  return entry;
}

function check<T>(schema: v.GenericSchema<unknown, T>, raw: unknown, tidiers: Tidiers): CheckedEntry<T> {
  if (!isFields(raw)) return { flaw: { kind: 'not-an-entry' } };
  const limit = brokenLimit(raw);
  if (limit) return { flaw: { kind: limit } };
  const parsed = v.safeParse(schema, tidy(raw, tidiers), { abortEarly: true });
  if (parsed.success) return { value: parsed.output };
  return { flaw: { kind: 'bad-field', field: String(parsed.issues[0].path?.[0]?.key) } };
}

function checkDaily(raw: unknown): CheckedEntry<DatedGame> {
  const checked = check(dailyShape, raw, DAILY_TIDIERS);
  const kind = checked.flaw ? undefined : findRuleViolation(checked.value, modeOf(checked.value));
  return kind ? { flaw: { kind } } : checked;
}

// These accept exactly what storage accepts. Otherwise an entry would be sent to a server again at every sync.
export const ENTRY_CHECKS: { [P in ListPart]: (raw: unknown) => CheckedEntry<Entries[P]> } = {
  restarts: (raw) => check(restartEntrySchema, raw, TRACK_TIDIERS),
  records: (raw) => check(recordEntrySchema, raw, TRACK_TIDIERS),
  tallies: (raw) => check(tallyFormat.schema, raw, TALLY_TIDIERS),
  removals: (raw) => check(removalFormat.schema, raw, TRACK_TIDIERS),
  dailies: checkDaily,
};

export function checkSetting(name: string, raw: unknown): CheckedEntry<SettingField> {
  const limit = brokenLimit(name) ?? brokenLimit(raw);
  if (limit) return { flaw: { kind: limit } };
  const parsed = v.safeParse(settingFieldsSchema, { [name]: raw });
  const value = parsed.success && Object.values(parsed.output)[0];
  if (value) return { value };
  const field = parsed.issues?.[0].path?.[1]?.key;
  return { flaw: typeof field === 'string' ? { kind: 'bad-field', field } : { kind: 'not-an-entry' } };
}
