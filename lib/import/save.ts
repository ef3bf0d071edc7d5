import type { ImportedRecord } from '../stats/records';
import { recordKey, type RecordEntry } from '../storage/entry-schemas';
import { changeSettings, stampedValue, type StoredSettings } from '../storage/settings';
import { recordId, type NamedFigures } from './draft';

/** Puts `value` in the entry for this record's name and language. Null marks the record as removed. */
function withValue(entries: RecordEntry[], record: NamedFigures, value: object | null): RecordEntry[] {
  const { language } = record;
  const name = { kind: 'daily', language, id: recordId(record).slice(`${language}:`.length) } as const;
  const replaced = entries.find((entry) => recordKey(entry) === recordKey(name));
  const others = entries.filter((entry) => entry !== replaced);
  return [...others, { ...stampedValue(value, replaced, Date.now()), ...name }];
}

/** A restart knows a record by its `savedAt`, so a new record must not have that of a hidden one. */
function unusedTime({ restarts = [] }: StoredSettings): number {
  let savedAt = Math.floor(Date.now() / 1000);
  while (restarts.some(({ records }) => records?.includes(savedAt))) savedAt += 1;
  return savedAt;
}

/** Replaces any record of that name and language. A correction of `former` keeps its `savedAt`, and so stays hidden if it was. */
export function saveRecord(record: NamedFigures, former?: ImportedRecord): Promise<StoredSettings> {
  return changeSettings((stored) => {
    const { records = [] } = stored;
    const isRenamed = former && recordId(former) !== recordId(record);
    const value = { ...record, language: undefined, savedAt: former?.savedAt ?? unusedTime(stored) };
    return { records: withValue(isRenamed ? withValue(records, former, null) : records, record, value) };
  });
}

export function removeRecord(record: ImportedRecord): Promise<StoredSettings> {
  return changeSettings(({ records = [] }) => ({ records: withValue(records, record, null) }));
}
