import * as v from 'valibot';
import { causeOf } from '../../storage/problems';
import { isFields, omit, type Fields } from '../canonical';
import { snapshotOf, type Snapshot } from '../snapshot';
import { BACKUP_FORMAT, BACKUP_VERSION, MAX_BACKUP_BYTES, type Remainder } from './document';
import { checkDaily, checkSetting, checkTally, type Checked, type Flaw } from './entries';
import { decodeText, isCutShort, isUnicode } from './text';

export type Refusal =
  | 'too-large'
  | 'empty'
  | 'truncated'
  | 'encoding'
  | 'syntax'
  | 'bad-field'
  | 'web-page'
  | 'foreign'
  | 'newer';

/** The whole file cannot be used. */
export class BackupError extends Error {
  constructor(
    readonly kind: Refusal,
    readonly detail?: string,
  ) {
    super(detail ? `${kind}: ${detail}` : kind);
  }
}

export interface LeftOut {
  part: 'daily' | 'tally' | 'setting';
  /** Its date, id or name; failing that, its place in its list, counted from 1. */
  name: string | number;
  flaw: Flaw;
}

export interface Backup {
  snapshot: Snapshot;
  leftOut: LeftOut[];
  remainder: Remainder;
}

const LONGEST_NAME = 40;

const bodySchema = v.looseObject({
  version: v.literal(BACKUP_VERSION),
  dailies: v.array(v.unknown()),
  tallies: v.optional(v.array(v.unknown()), []),
  settings: v.optional(v.custom<Fields>(isFields), {}),
});

function parseJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text === '') throw new BackupError('empty');
  if (text.startsWith('<')) throw new BackupError('web-page');
  const seemsOurs = text.includes(BACKUP_FORMAT);
  if (seemsOurs && !isUnicode(bytes)) throw new BackupError('encoding');
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.startsWith('{') && isCutShort(text)) throw new BackupError('truncated');
    throw seemsOurs ? new BackupError('syntax', causeOf(error)) : new BackupError('foreign');
  }
}

function parseBody(bytes: Uint8Array): v.InferOutput<typeof bodySchema> {
  if (bytes.length > MAX_BACKUP_BYTES) throw new BackupError('too-large');
  const json = parseJson(bytes);
  if (!isFields(json) || String(json.format).toLowerCase() !== BACKUP_FORMAT)
    throw new BackupError('foreign');
  if (typeof json.version === 'number' && json.version > BACKUP_VERSION) throw new BackupError('newer');
  const parsed = v.safeParse(bodySchema, json);
  if (!parsed.success) throw new BackupError('bad-field', v.getDotPath(parsed.issues[0]) ?? undefined);
  return parsed.output;
}

/** Throws a BackupError for a file that cannot be used at all. Single bad entries are named and left out. */
export function readBackup(bytes: Uint8Array): Backup {
  const { dailies, tallies, settings, ...fields } = parseBody(bytes);
  const leftOut: LeftOut[] = [];
  const remainder: Remainder = {
    fields: omit(fields, ['format', 'version', 'savedAt']),
    dailies: [],
    tallies: [],
    settings: {},
  };

  function usable<T>(part: 'daily' | 'tally', entries: unknown[], check: (raw: unknown) => Checked<T>): T[] {
    return entries.flatMap((raw, index) => {
      const checked = check(raw);
      if (!checked.flaw) return [checked.value];
      const label = isFields(raw) && raw[part === 'daily' ? 'date' : 'id'];
      const name = label && typeof label === 'string' ? label.slice(0, LONGEST_NAME) : index + 1;
      leftOut.push({ part, name, flaw: checked.flaw });
      remainder[part === 'daily' ? 'dailies' : 'tallies'].push(raw);
      return [];
    });
  }

  const snapshot = snapshotOf({
    dailies: usable('daily', dailies, checkDaily),
    tallies: usable('tally', tallies, checkTally),
  });
  for (const [name, raw] of Object.entries(settings)) {
    const checked = checkSetting(name, raw);
    if (checked.flaw)
      leftOut.push({ part: 'setting', name: name.slice(0, LONGEST_NAME), flaw: checked.flaw });
    else snapshot.settings.set(name, checked.value);
  }
  remainder.settings = Object.fromEntries(
    Object.entries(settings).filter(([name]) => !snapshot.settings.has(name)),
  );
  return { snapshot, leftOut, remainder };
}
