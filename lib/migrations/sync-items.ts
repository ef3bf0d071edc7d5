import { isPlainObject } from 'es-toolkit';
import { isVersion1, settingsFromVersion1, tallyFromVersion1, type Fields } from './entries';

// Browser sync may hold items of both versions at once, so each is migrated on its own. The next write stores it in
// its new form under the same key.

/** Version 1 packed the games that were played after a removal apart from the others, under `removed.replays`. */
function periodValues({ removed, ...item }: Fields): Fields[] {
  if (!isPlainObject(removed)) return [{ ...item, removed }];
  const parts = removed.replays ? [item, removed.replays] : [item];
  return parts.map((part) => ({ ...part, removed: removed.starts }));
}

/** Returns any item but the settings in the current format. If that takes several values, the reader merges them. */
export function migrateItem(raw: unknown): unknown[] {
  if (!isVersion1(raw)) return [raw];
  const values = 'games' in raw ? periodValues(raw) : [tallyFromVersion1(raw)];
  return values.map((value) => ({ ...value, version: 2 }));
}

/**
 * Returns the settings item in the current format, and an item for each record and restart entry that version 1 had
 * inside it, all with their keys. `history` has the dailies and tallies of the other items.
 */
export function migrateSettingsItem(raw: unknown, history: unknown[]): [key: string, value: unknown][] {
  if (!isVersion1(raw) || !isPlainObject(raw.fields)) return [['settings', raw]];
  const { fields, records, restarts } = settingsFromVersion1(raw.fields, history);
  const item = (key: string, value: object): [string, unknown] => [key, { ...value, version: 2 }];
  return [
    item('settings', { ...raw, fields }),
    ...records.map((entry) => item(`record:${entry.language}:${entry.id}`, entry)),
    ...restarts.map((entry) => item(`restart:${entry.id}:${entry.kind}:${entry.language}`, entry)),
  ];
}
