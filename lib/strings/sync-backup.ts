import type { Flaw } from '../sync/backup/entries';
import type { Exported } from '../sync/backup/file';
import type { LeftOut, Refusal } from '../sync/backup/read';
import type { Gains } from '../sync/local';
import { count } from './game';

const dailies = (amount: number): string => count(amount, 'daily', 'dailies');
const practiceGames = (amount: number): string => count(amount, 'practice game');

function listed(...parts: (string | 0)[]): string {
  return new Intl.ListFormat('en-GB').format(parts.filter((part) => part !== 0));
}

function imported(gains: Gains): string {
  const added = listed(
    gains.addedDailies && dailies(gains.addedDailies),
    gains.practiceGames && practiceGames(gains.practiceGames),
  );
  const updated = listed(
    gains.updatedDailies && dailies(gains.updatedDailies),
    gains.updatedTallies && count(gains.updatedTallies, 'practice tally', 'practice tallies'),
    gains.settings && count(gains.settings, 'setting'),
  );
  const sentences = [
    added && `Added ${added}.`,
    updated && `Updated ${updated}.`,
    gains.blocked &&
      `Update Wordish to merge ${count(gains.blocked, 'entry', 'entries')} that a newer version saved here.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'The file held nothing new, so nothing changed.';
}

const refusals: Record<Refusal, string> = {
  'too-large': 'That file is over 20 MB, too large for a Wordish backup',
  empty: 'That file is empty',
  truncated: 'That file is cut short: its end is missing',
  encoding: 'That file is not saved as UTF-8 or UTF-16. Save it again as UTF-8',
  syntax: 'That backup is not valid JSON',
  'bad-field': 'That backup has a missing or invalid field',
  'web-page': 'That file is a web page or XML, not a Wordish backup',
  foreign: 'That file is not a Wordish backup',
  newer: 'That backup is from a newer Wordish. Update Wordish to import it',
};

const flaws: Record<Exclude<Flaw['kind'], 'bad-field'>, string> = {
  'bad-word': 'a word is not five letters from A to Z',
  'too-many-guesses': 'it has more than six guesses',
  'guess-after-win': 'it has a guess after the winning one',
  'bad-ending': 'its ending does not match its guesses',
  'no-guesses': 'it has no guesses',
  'not-an-entry': 'it is not in the expected form',
};

const parts: Record<LeftOut['part'], string> = {
  daily: 'Daily',
  tally: 'Practice tally',
  setting: 'Setting',
};

function leftOut({ part, name, flaw }: LeftOut): string {
  const why = flaw.kind === 'bad-field' ? `“${flaw.field}” is missing or not valid` : flaws[flaw.kind];
  return `${parts[part]} ${typeof name === 'number' ? `number ${name} in the file` : name}: ${why}.`;
}

export const backupText = {
  title: 'Backup file',
  about: 'Your whole history in one file. Importing adds to what is here.',
  opensTab: 'Importing opens a tab, because choosing a file would close this popup.',
  export: 'Export',
  import: 'Import',
  chooseFile: 'Choose Import to pick your backup file.',
  working: 'Working…',
  exported: (what: Exported): string =>
    `Exported ${dailies(what.dailies)} and ${practiceGames(what.practiceGames)} as ${what.file.name}.`,
  imported,
  refused: (kind: Refusal, detail?: string): string =>
    `${refusals[kind]}${detail ? ` (${detail})` : ''}. Nothing was changed.`,
  exportFailed: (cause: string): string => `The backup could not be made (${cause}).`,
  importFailed: (cause: string): string =>
    `The import stopped (${cause}). Nothing was lost, and it is safe to try again.`,
  leftOutTitle: (amount: number): string => `Left out ${count(amount, 'entry', 'entries')}:`,
  leftOut,
  andMore: (amount: number): string => `And ${amount.toLocaleString()} more.`,
};
