import * as v from 'valibot';
import { CONTRAST_CHOICES, MOTION_CHOICES, THEME_CHOICES, THEMES } from '../appearance/themes';
import { DIFFICULTIES } from '../game/difficulty';
import { KEYBOARD_LAYOUTS } from '../input/keyboards';
import { DEFAULT_LANGUAGE, type Language } from '../game/language';
import { CLOCK_FORMATS } from '../text/dates';
import {
  recordEntrySchema,
  restartEntrySchema,
  settingFieldsSchema,
  type SettingField,
} from './entry-schemas';
import { languageSchema, lengthSchema, storedObject } from './schemas';
import { update, type StorageItem } from './transaction';

const colour = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/));
const customTheme = v.looseObject({
  base: v.picklist(THEMES),
  page: colour,
  accent: colour,
  correct: colour,
  present: colour,
  absent: colour,
});

// These settings are synced between browsers. A value that this version does not know reads as the
// default and stays stored, since a newer browser may have sent it.
const settingsSchema = v.object({
  language: v.fallback(v.nullable(languageSchema), null),
  /** Null follows the browser. */
  interfaceLanguage: v.fallback(v.nullable(languageSchema), null),
  theme: v.fallback(v.picklist(THEME_CHOICES), 'system'),
  customTheme: v.fallback(v.nullable(customTheme), null),
  colourBlind: v.fallback(v.boolean(), false),
  contrast: v.fallback(v.picklist(CONTRAST_CHOICES), 'system'),
  motion: v.fallback(v.picklist(MOTION_CHOICES), 'system'),
  keyboard: v.fallback(v.picklist(KEYBOARD_LAYOUTS), 'own'),
  shortcuts: v.fallback(v.boolean(), true),
  difficulty: v.fallback(v.picklist(DIFFICULTIES), 'normal'),
  practiceLength: v.fallback(lengthSchema, 5),
  showClock: v.fallback(v.boolean(), true),
  clockFormat: v.fallback(v.picklist(CLOCK_FORMATS), 'system'),
  showCalendar: v.fallback(v.boolean(), true),
  showStats: v.fallback(v.boolean(), true),
  discreet: v.fallback(v.boolean(), false),
});

export type Settings = v.InferOutput<typeof settingsSchema> & { language: Language };

/** This holds only the settings that were ever changed. */
export type SettingFields = Record<string, SettingField>;

/** Records and restarts share the settings' key, because a page needs all three before it can show any figure. */
const storedSchema = storedObject({
  fields: settingFieldsSchema,
  records: v.optional(v.array(recordEntrySchema)),
  restarts: v.optional(v.array(restartEntrySchema)),
});
export type StoredSettings = v.InferOutput<typeof storedSchema>;

export const settingsItem: StorageItem<StoredSettings> = {
  key: 'settings',
  format: { version: 2, schema: storedSchema },
};

/** The words are in `firstLanguage` until the player chooses a language. */
export function settingsFrom(fields: SettingFields = {}, firstLanguage = DEFAULT_LANGUAGE): Settings {
  const values = Object.entries(fields).map(([name, field]) => [name, field.value]);
  const settings = v.parse(settingsSchema, Object.fromEntries(values));
  return { ...settings, language: settings.language ?? firstLanguage };
}

/** Stamps a new value so that it wins any merge with the one that it replaces. */
export function stampedValue(value: unknown, replaced: SettingField | undefined, now: number): SettingField {
  if (!replaced) return { value, changedAt: now };
  // Any fields that a later version added are passed on.
  const field = { ...replaced, value, chosenAt: undefined, after: undefined };
  // The old value may have been stamped by a clock that runs ahead.
  if (replaced.changedAt >= now) return { ...field, changedAt: replaced.changedAt + 1, chosenAt: now };
  return { ...field, changedAt: now, after: replaced.chosenAt ?? replaced.changedAt };
}

export function withSettingValues(before: SettingFields = {}, choices: object, now: number): SettingFields {
  const fields = { ...before };
  for (const [name, value] of Object.entries(choices)) fields[name] = stampedValue(value, before[name], now);
  return fields;
}

/** Stores the parts that `change` returns. It gets the stored value under the lock, so no other page's change is lost. */
export function changeSettings(
  change: (stored: StoredSettings) => Partial<StoredSettings>,
): Promise<StoredSettings> {
  return update(settingsItem, (stored = { fields: {} }) => ({ ...stored, ...change(stored) }));
}

export function saveSettings(changes: Partial<Settings>): Promise<StoredSettings> {
  return changeSettings(({ fields }) => ({ fields: withSettingValues(fields, changes, Date.now()) }));
}
