import { trimEnd } from 'es-toolkit';
import * as v from 'valibot';
import type { Text } from '#catalogues';
import { migrateBackup, OLDEST_BACKUP_VERSION } from '../../migrations/backup';
import { causeOf } from '../../storage/problems';
import { isFields, type Fields } from '../merge/json';
import { LIST_PARTS, type ListPart } from '../merge/snapshot';
import { closeCutJson } from './cut';
import { ENTRY_CHECKS } from './entries';
import { BACKUP_FORMAT, BACKUP_VERSION } from './format';

/** Each reason is named after its message for the player. */
export type BackupErrorKind = keyof Text['backup']['refusals'];

/** The whole file cannot be used. `empty` and `truncated` mean that nothing of a backup is left in it. */
export class BackupError extends Error {
  constructor(
    readonly kind: BackupErrorKind,
    readonly detail?: string,
  ) {
    super(detail ? `${kind}: ${detail}` : kind);
  }
}

type Body = Fields & { settings: Fields } & Partial<Record<ListPart, unknown[]>>;

const bodySchema: v.GenericSchema<unknown, Body> = v.looseObject({
  version: v.literal(BACKUP_VERSION),
  ...Object.fromEntries(LIST_PARTS.map((name) => [name, v.optional(v.array(v.unknown()))])),
  dailies: v.array(v.unknown()),
  settings: v.optional(v.custom<Fields>(isFields), {}),
});

const OPENING = `{"format":"${BACKUP_FORMAT}","version":`;

/** Returns undefined if more is wrong with the text than a missing end. */
function parseCut(text: string): Fields | undefined {
  const closed = text.startsWith('{') && closeCutJson(text);
  if (!closed) return undefined;
  let json: Fields;
  try {
    json = JSON.parse(closed);
  } catch {
    return undefined;
  }
  // An editor that sorts keys puts the games ahead of the format's name and version. The migration reads any version.
  const hasGames = Array.isArray(json.dailies) && json.dailies.some((raw) => !ENTRY_CHECKS.dailies(raw).flaw);
  return { ...(hasGames && { format: BACKUP_FORMAT, version: OLDEST_BACKUP_VERSION }), dailies: [], ...json };
}

function parseJson(content: string): { json: unknown; isCut: boolean } {
  // A write that was cut can leave zeros or half a letter in place of the file's end.
  const text = trimEnd(content, ['\0', '\ufffd']).trim();
  if (text === '') throw new BackupError('empty');
  if (text.startsWith('<')) throw new BackupError('web-page');
  const seemsOurs = text.replaceAll('\0', '').includes(BACKUP_FORMAT);
  // A legacy code page leaves replacement characters, and UTF-16 without a byte-order mark leaves zeros.
  if (seemsOurs && (text.includes('\ufffd') || !text.includes(BACKUP_FORMAT)))
    throw new BackupError('encoding');
  try {
    return { json: JSON.parse(text), isCut: false };
  } catch (error) {
    if (OPENING.startsWith(text.replace(/\s|\d$/g, ''))) throw new BackupError('truncated');
    const json = parseCut(text);
    if (json) return { json, isCut: true };
    throw seemsOurs ? new BackupError('syntax', causeOf(error)) : new BackupError('foreign');
  }
}

/** Returns the file's JSON in the current format, with its entries yet to be checked. */
export function parseBody(text: string): { body: Body; isCut: boolean } {
  const { json, isCut } = parseJson(text);
  if (!isFields(json) || typeof json.format !== 'string' || json.format.toLowerCase() !== BACKUP_FORMAT)
    throw new BackupError('foreign');
  if (typeof json.version === 'number' && json.version > BACKUP_VERSION) throw new BackupError('newer');
  const parsed = v.safeParse(bodySchema, migrateBackup(json));
  if (!parsed.success) throw new BackupError('bad-field', v.getDotPath(parsed.issues[0]) ?? undefined);
  return { body: parsed.output, isCut };
}
