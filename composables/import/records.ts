import { computed, reactive } from 'vue';
import type { NamedFigures } from '@/lib/import/draft';
import { removeRecord, saveRecord } from '@/lib/import/save';
import type { ImportedRecord } from '@/lib/stats/records';
import { finaliseFirstLanguage } from '@/lib/storage/settle-language';
import { recordsFrom } from '@/lib/storage/records';
import { settingsItem, type StoredSettings } from '@/lib/storage/settings';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** Each change resolves with whether it was stored. */
interface ImportedRecords {
  /** In every language, and from before a restart too. */
  all: ImportedRecord[];
  save(record: NamedFigures, former?: ImportedRecord): Promise<boolean>;
  remove(record: ImportedRecord): Promise<boolean>;
}

export function useImportedRecords(): ImportedRecords {
  const stored = useStoredValues();
  const problems = useStorageProblems();

  async function change(write: () => Promise<StoredSettings>): Promise<boolean> {
    // A newcomer's words would otherwise turn to the language of the record.
    const saved = await problems.attempt(() => finaliseFirstLanguage().then(write));
    if (saved) stored.put(settingsItem, saved);
    return saved !== undefined;
  }

  return reactive({
    all: computed(() => recordsFrom(stored.get(settingsItem))),
    save: (record: NamedFigures, former?: ImportedRecord) => change(() => saveRecord(record, former)),
    remove: (record: ImportedRecord) => change(() => removeRecord(record)),
  });
}
