import { isPlainObject, omit } from 'es-toolkit';
import { languageOf } from '../game/language';
import type { RestartEntry } from '../stats/restart';
import { restartsFromVersion1 } from './restarts';

// How the entries of format version 1 become those of version 2. Storage, browser sync and backup files all use these
// steps. They check nothing: whoever reads the result validates it like any other value.

export type Fields = Record<string, unknown>;

export const isVersion1 = (raw: unknown): raw is Fields => isPlainObject(raw) && raw.version === 1;

/** Version 1 left out the mode of a classic practice tally, and of a classic daily's removal. */
export const tallyFromVersion1 = (tally: Fields): Fields => ({ ...tally, kind: tally.kind ?? 'practice' });
export const removalFromVersion1 = (removal: Fields): Fields => ({
  ...omit(removal, ['replay']),
  kind: removal.kind ?? 'daily',
});

interface Settings {
  fields: Fields;
  records: Fields[];
  restarts: RestartEntry[];
}

/**
 * Version 1 stored records and restarts among the settings. `history` has the dailies and tallies that are stored
 * with these settings, and is needed only if they have a field named `restarts`.
 */
export function settingsFromVersion1(fields: Fields, history: unknown[]): Settings {
  const records: Fields[] = [];
  const others = Object.entries(fields).filter(([name, field]) => {
    const [, code, id] = /^record:(\w+):(.*)$/s.exec(name) ?? [];
    const language = languageOf(code);
    if (!language || !isPlainObject(field)) return true;
    records.push({ ...field, kind: 'daily', language, id });
    return false;
  });
  const restarts = restartsFromVersion1(fields.restarts, history, records);
  return {
    fields: Object.fromEntries(others.filter(([name]) => name !== 'restarts' || restarts.length === 0)),
    records,
    restarts,
  };
}
