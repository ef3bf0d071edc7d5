import type { Refusal } from '../sync/backup/read';
import type { SyncCause } from '../sync/errors';
import type { CarrierName, Failure, Findings } from '../sync/state';
import { dateText } from './dates';
import { count } from './game';

const unreadable: Partial<Record<string, string>> = {
  empty: 'is empty',
  truncated: 'is cut short',
  encoding: 'is not saved as UTF-8',
  foreign: 'is not a Wordish backup',
  'too-large': 'is over 20 MB',
} satisfies Partial<Record<Refusal, string>>;

const causes: Record<SyncCause, (detail: string) => string> = {
  'browser-refused': (detail) => `The browser refused (${detail}). Wordish will try again.`,
  'no-access': () => 'Wordish no longer has access to this server. Choose Edit and connect again.',
  offline: () => 'This device is offline. Wordish will try again.',
  unreachable: () =>
    'The server could not be reached. Check the address, its certificate and your connection.',
  timeout: () => 'The server took too long to answer. Wordish will try again.',
  redirect: () => 'The server redirects to another address. Enter the folder’s final WebDAV address.',
  'wrong-password': () => 'The server refused the user name or password. It may need an app password.',
  forbidden: () => 'This user is not allowed to read or write in that folder.',
  'missing-folder': () => 'That folder does not exist on the server. Create it, or correct the address.',
  'not-webdav': () => 'That address is not a WebDAV folder.',
  'login-page': () =>
    'The server sent a web page, perhaps to log in, instead of the file. Check the address.',
  'disk-full': () => 'The server’s disk is full. Free some space there.',
  'too-large': () => 'The server does not accept a file this large. Raise its upload limit.',
  busy: (status) => `The server is busy (HTTP ${status}). Wordish will try again.`,
  'server-error': (status) => `The server answered with an error (HTTP ${status}). Wordish will try again.`,
  unreadable: (why) => `The file wordish.json on the server ${unreadable[why] ?? 'is damaged'}.`,
  newer: () => 'A newer Wordish wrote the file on the server, so it is left untouched. Update Wordish.',
  unexpected: (detail) => `Syncing failed (${detail}). Wordish will try again.`,
};

function failure({ cause, detail = '' }: Failure): string {
  return Object.hasOwn(causes, cause) ? causes[cause as SyncCause](detail) : causes.unexpected(cause);
}

function findings({ thinned, omitted, newer, damaged }: Findings): string[] {
  const lines = [
    thinned &&
      `Browser sync is full, so it holds only the result of ${count(thinned, 'old daily', 'old dailies')}. Boards already on this device stay.`,
    omitted &&
      `There is no room in browser sync for ${count(omitted, 'entry', 'entries')}. This device keeps everything, and a backup file or WebDAV carries it all.`,
    newer && 'Some synced data is from a newer Wordish and is left untouched. Update Wordish to use it.',
    damaged && `${count(damaged, 'synced entry', 'synced entries')} could not be read. Nothing was deleted.`,
  ];
  return lines.filter((line) => typeof line === 'string');
}

const when = (time: number): string => dateText.dateAndTime(new Date(time));

export const syncText = {
  browser: {
    title: 'Browser sync',
    label: 'Sync through this browser',
    note: 'Dailies, practice figures, and game and look settings.',
    limits:
      'It works only while you are signed in to the browser with extension sync on, which Wordish cannot check. It stays within one make of browser: Chrome with Chrome, Firefox with Firefox, and not on Android.',
  },
  states: {
    off: 'Off',
    waiting: 'Nothing synced yet',
    busy: 'Syncing…',
    working: 'On',
    failing: 'Not syncing',
  },
  lastSuccess: (carrier: CarrierName, time: number): string =>
    `${carrier === 'browser' ? 'Last exchange' : 'Last synced'}: ${when(time)}`,
  lastError: (error: Failure): string => `Last error, ${when(error.at)}: ${failure(error)}`,
  lastTry: (error: Failure): string => `Last tried: ${when(error.at)}`,
  failure,
  findings,
  syncNow: 'Sync now',
  noAnswer: (cause: string): string => `The sync could not be started (${cause}). Please try again.`,
};
