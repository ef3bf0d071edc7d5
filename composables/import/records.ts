import { computed, reactive } from 'vue';
import type { ImportedRecord } from '@/lib/stats/records';
import type { Language } from '@/lib/game/language';
import type { NamedFigures } from '@/lib/import/draft';
import { removeRecord, restoreRecord, saveRecord } from '@/lib/import/save';
import { recordsFrom } from '@/lib/storage/records';
import { settingsSlot, type SettingFields } from '@/lib/storage/settings';
import { useSettings } from '@/stores/settings/settings';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** Each change resolves with whether it was stored. */
interface ImportedRecords {
  /** Those from before a restart too. */
  all: ImportedRecord[];
  save(record: NamedFigures, formerName?: string): Promise<boolean>;
  remove(record: ImportedRecord): Promise<boolean>;
  restore(record: ImportedRecord): Promise<boolean>;
}

export function useImportedRecords(): ImportedRecords {
  const stored = useStoredValues();
  const settings = useSettings();
  const problems = useStorageProblems();

  async function change(write: (language: Language) => Promise<{ fields: SettingFields }>): Promise<boolean> {
    const saved = await problems.attempt(() => write(settings.values.language));
    if (saved) stored.put(settingsSlot, saved);
    return saved !== undefined;
  }

  return reactive({
    all: computed(() => recordsFrom(stored.get(settingsSlot), settings.values.language)),
    save: (record: NamedFigures, formerName?: string) =>
      change((language) => saveRecord(language, record, formerName)),
    remove: (record: ImportedRecord) => change((language) => removeRecord(language, record)),
    restore: (record: ImportedRecord) => change((language) => restoreRecord(language, record)),
  });
}
