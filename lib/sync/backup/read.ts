import { omit } from 'es-toolkit';
import { readText } from '../../browser/read-text';
import { isFields, shortName, type Fields } from '../merge/json';
import { brokenLimit } from '../merge/limits';
import {
  LIST_PARTS,
  snapshotOf,
  type Entries,
  type ListPart,
  type Part,
  type Snapshot,
} from '../merge/snapshot';
import { BackupError, parseBody } from './body';
import type { UnreadContent } from './document';
import { ENTRY_CHECKS, checkSetting, type EntryError } from './entries';
import { MAX_BACKUP_BYTES } from './format';

/** An entry that could not be used, and why. */
export interface SkippedEntry {
  part: Part;
  /** Its date, id or name. If it has none, this is its position in its list, counted from 1. */
  name: string | number;
  flaw: EntryError;
}

export interface Backup {
  snapshot: Snapshot;
  /** The choices that belong to the browser which wrote the file. */
  device: Fields;
  leftOut: SkippedEntry[];
  unread: UnreadContent;
  /** The end of the file is missing, so it was read up to its last whole entry. */
  isCut: boolean;
}

/** Throws a BackupError for a text that cannot be used at all. Single bad entries are named and left out. */
export function parseBackup(text: string): Backup {
  const { body, isCut } = parseBody(text);
  const leftOut: SkippedEntry[] = [];
  const unread: UnreadContent = {
    fields: omit(body, ['format', 'version', 'savedAt', 'device', 'settings', ...LIST_PARTS]),
    entries: {},
    settings: {},
  };

  function usable<P extends ListPart>(part: P): Entries[P][] {
    return (body[part] ?? []).flatMap((raw, index) => {
      const checked = ENTRY_CHECKS[part](raw);
      if (!checked.flaw) return [checked.value];
      const label = isFields(raw) && (raw.date ?? raw.id);
      const name = label && typeof label === 'string' ? shortName(label) : index + 1;
      leftOut.push({ part, name, flaw: checked.flaw });
      (unread.entries[part] ??= []).push(raw);
      return [];
    });
  }

  const snapshot = snapshotOf(
    Object.fromEntries(LIST_PARTS.toReversed().map((part) => [part, usable(part)])),
  );
  for (const [name, raw] of Object.entries(body.settings)) {
    const checked = checkSetting(name, raw);
    if (checked.flaw) leftOut.push({ part: 'settings', name: shortName(name), flaw: checked.flaw });
    else snapshot.settings.set(name, checked.value);
  }
  unread.settings = Object.fromEntries(
    Object.entries(body.settings).filter(([name]) => !snapshot.settings.has(name)),
  );
  const device = isFields(body.device) && !brokenLimit(body.device) ? body.device : {};
  return { snapshot, device, leftOut, unread, isCut };
}

/** Does what `parseBackup` does, for a file. */
export async function readBackup(file: Blob): Promise<Backup> {
  if (file.size > MAX_BACKUP_BYTES) throw new BackupError('too-large');
  return parseBackup(await readText(file));
}
