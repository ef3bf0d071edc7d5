import { isPlainObject, omit } from 'es-toolkit';
import {
  isVersion1,
  removalFromVersion1,
  settingsFromVersion1,
  tallyFromVersion1,
  type Fields,
} from './entries';

export const OLDEST_BACKUP_VERSION = 1;

/** Version 1 spread each kind of entry over several lists, by mode and then by language. */
const LIST_NAMES = {
  dailies: /^(dailies|boards)(:\w+)?$/,
  tallies: /^(tallies|variantTallies)(:\w+)?$/,
  removals: /^(boards-\d-)?removals(:\w+)?$/,
};

const eachEntry = (list: unknown[], step: (entry: Fields) => Fields): unknown[] =>
  list.map((entry) => (isPlainObject(entry) ? step(entry) : entry));

/** Version 1 left a removed game in the list, and put the game played on that date since in the removal's `replay`. */
function withReplays(dailies: unknown[], removals: Fields[]): unknown[] {
  const nameOf = ({ kind = 'daily', language, date }: Fields): string =>
    JSON.stringify([kind, language, date]);
  const isNamed = (entry: Fields): boolean =>
    [entry.kind ?? '', entry.language, entry.date].every((part) => typeof part === 'string');
  const starts = new Map(removals.filter(isNamed).map((removal) => [nameOf(removal), removal.starts]));
  const isRemoved = (game: unknown): boolean => {
    if (!isPlainObject(game) || !isNamed(game) || typeof game.startedAt !== 'string') return false;
    const removed = starts.get(nameOf(game));
    return Array.isArray(removed) && removed.includes(Math.floor(Date.parse(game.startedAt) / 1000));
  };
  const replays = removals.map(({ replay }) => replay).filter(Boolean);
  return [...dailies, ...replays].filter((game) => !isRemoved(game));
}

/** Returns a backup file's JSON in the current format. */
export function migrateBackup(file: Fields): Fields {
  if (!isVersion1(file)) return file;
  const namesOf = (pattern: RegExp): string[] => Object.keys(file).filter((name) => pattern.test(name));
  const listOf = (pattern: RegExp): unknown[] => namesOf(pattern).flatMap((name) => file[name]);
  const oldLists = Object.values(LIST_NAMES).flatMap(namesOf);
  const { settings = {} } = file;
  // The reader refuses such a file, and names the field that is wrong.
  if (!Array.isArray(file.dailies) || !isPlainObject(settings)) return { ...file, version: 2 };

  const removals = listOf(LIST_NAMES.removals);
  const dailies = withReplays(listOf(LIST_NAMES.dailies), removals.filter(isPlainObject));
  const tallies = eachEntry(listOf(LIST_NAMES.tallies), tallyFromVersion1);
  const { fields, records, restarts } = settingsFromVersion1(settings, [...dailies, ...tallies]);
  return {
    records,
    restarts,
    ...omit(file, oldLists),
    version: 2,
    settings: fields,
    dailies,
    tallies,
    removals: eachEntry(removals, removalFromVersion1),
  };
}
