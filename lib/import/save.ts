import { dayOf } from '../game/calendar';
import type { ImportedRecord } from '../stats/records';
import type { Language } from '../game/language';
import { basisFrom, RECORD_PREFIX } from '../storage/records';
import { saveChoices, type SettingFields } from '../storage/settings';
import { foldedName, type NamedFigures } from './draft';

type Saved = Promise<{ fields: SettingFields }>;

const keyOf = (language: Language, name: string): string => `${RECORD_PREFIX}${language}:${foldedName(name)}`;

/** Takes the place of any record of that name, and of the one called `formerName`. */
export function saveRecord(language: Language, record: NamedFigures, formerName?: string): Saved {
  return saveChoices((stored) => {
    const { restart } = basisFrom(stored, language, dayOf(new Date()));
    // It must count, even if the restart was stamped by a clock that is ahead of this one.
    const savedAt = Math.max(Math.floor(Date.now() / 1000), (restart?.at ?? 0) + 1);
    return {
      ...(formerName !== undefined && { [keyOf(language, formerName)]: null }),
      [keyOf(language, record.name)]: { ...record, savedAt },
    };
  });
}

export function removeRecord(language: Language, { name }: ImportedRecord): Saved {
  return saveChoices(() => ({ [keyOf(language, name)]: null }));
}

/** Undoes a removal. */
export function restoreRecord(language: Language, record: ImportedRecord): Saved {
  return saveChoices(() => ({ [keyOf(language, record.name)]: record }));
}
