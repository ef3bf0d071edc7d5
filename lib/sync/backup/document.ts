import { momentOf } from '../../game/calendar';
import { sortedByKey, type Fields } from '../merge/json';
import { DAILY_FIELDS } from '../merge/daily-fields';
import { LIST_PARTS, type ListPart, type Snapshot } from '../merge/snapshot';
import { BACKUP_FORMAT, BACKUP_VERSION } from './format';

/** What a file holds that this version cannot use. It is put back when the file is rewritten. */
export interface UnreadContent {
  fields: Fields;
  entries: Record<string, unknown[]>;
  settings: Fields;
}

const DAILY_ORDER = Object.fromEntries(DAILY_FIELDS.map((name) => [name, undefined]));

const member = (name: string, json: string): string => `${JSON.stringify(name)}: ${json}`;
const members = (entries: [string, unknown][]): string[] =>
  entries.map(([name, value]) => member(name, JSON.stringify(value)));

function entriesOf(snapshot: Snapshot, part: ListPart): object[] {
  return sortedByKey<object>(snapshot[part]).map(([, entry]) =>
    part === 'dailies' ? { ...DAILY_ORDER, ...entry } : entry,
  );
}

function block(open: string, lines: string[], close: string): string {
  return lines.length === 0 ? open + close : `${open}\n    ${lines.join(',\n    ')}\n  ${close}`;
}

const list = (values: unknown[]): string =>
  block(
    '[',
    values.map((value) => JSON.stringify(value)),
    ']',
  );

function canWrite(value: unknown): boolean {
  try {
    // The brackets give it the depth that it will have in the file.
    return Boolean(JSON.stringify([[[value]]]));
  } catch {
    return false;
  }
}

/** Drops values that are nested so deep that writing them overflows the stack. If there are none, it returns `unread` itself. */
export function withoutUnwritable(unread: UnreadContent): UnreadContent {
  if (canWrite(unread)) return unread;
  const inFields = (fields: Fields): Fields => Object.fromEntries(Object.entries(fields).filter(canWrite));
  return {
    fields: inFields(unread.fields),
    settings: inFields(unread.settings),
    entries: Object.fromEntries(
      Object.entries(unread.entries).map(([name, entries]) => [name, entries.filter(canWrite)]),
    ),
  };
}

/** Writes JSON with one line for each entry, which is easy to read and about as small as JSON with no breaks. */
export function writeBackup(
  snapshot: Snapshot,
  now: Date,
  { device = {}, unread }: { device?: Fields; unread?: UnreadContent } = {},
): string {
  const head = {
    format: BACKUP_FORMAT,
    version: BACKUP_VERSION,
    savedAt: momentOf(now),
    device,
    ...unread?.fields,
  };
  const settings = { ...unread?.settings, ...Object.fromEntries(snapshot.settings) };
  const parts = [
    ...members(Object.entries(head)),
    member('settings', block('{', members(sortedByKey(Object.entries(settings))), '}')),
    ...LIST_PARTS.map((part) =>
      member(part, list([...entriesOf(snapshot, part), ...(unread?.entries[part] ?? [])])),
    ),
  ];
  // A name may hold the replacement character, which the reader would take for a wrong encoding unless it is escaped.
  return `{\n  ${parts.join(',\n  ')}\n}\n`.replaceAll('\ufffd', '\\ufffd');
}
