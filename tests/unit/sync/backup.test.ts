import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { practicePuzzle } from '@/lib/game/puzzle';
import { practiceStats } from '@/lib/game/stats';
import { readHistory } from '@/lib/storage/history';
import { playGuess } from '@/lib/storage/play';
import { restartPractice } from '@/lib/storage/practice';
import { transact } from '@/lib/storage/record';
import { saveSettings } from '@/lib/storage/settings';
import { backupText } from '@/lib/strings/sync-backup';
import { writeBackup } from '@/lib/sync/backup/document';
import { exportBackup, importBackup } from '@/lib/sync/backup/file';
import { readBackup } from '@/lib/sync/backup/read';
import { readLocal } from '@/lib/sync/local';
import { snapshotOf } from '@/lib/sync/snapshot';
import {
  anyGames,
  bytesOfText,
  dailiesUpTo,
  finishedDaily,
  plain,
  snapshotsOf,
  stored,
  storeGames,
  tallyOf,
  unfinishedDaily,
} from './builders';

const DAY = '2026-12-20';
const textOf = (parts) => writeBackup(snapshotOf(parts), new Date(0));
const sample = {
  dailies: [...dailiesUpTo('2026-12-19', 3), unfinishedDaily(DAY)],
  tallies: [tallyOf('aaaaaaaa')],
  settings: { theme: { value: 'dark', changedAt: 5, note: 'café' } },
};
const text = textOf(sample);
const edited = (change) => JSON.stringify({ ...JSON.parse(text), ...change });
const importing = (content) => importBackup(new Blob([content]));
const summaryOf = async (content) => backupText.imported((await importing(content)).gains);

it('reads back exactly what it wrote', () => {
  return fc.assert(
    fc.property(snapshotsOf(anyGames, 8), (snapshot) => {
      expect(readBackup(bytesOfText(writeBackup(snapshot, new Date()))).snapshot).toEqual(snapshot);
    }),
  );
});

const utf16 = (content) => Buffer.from(content, 'utf16le');
const reversedKeys = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

it.each([
  ['a byte-order mark', `\ufeff${text}`],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 with no mark', utf16(text)],
  ['big-endian UTF-16 with no mark', utf16(text).swap16()],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['tabs and other key order', JSON.stringify(JSON.parse(text), reversedKeys, '\t')],
  [
    'words in capitals',
    text.replace(/"answer":"\w+"|"guesses":\[.*?\]/g, (part) =>
      part.replace(/(?<=:.*)\w+/g, (word) => word.toUpperCase()),
    ),
  ],
  ['times as a database writes them', text.replace(/T(\S{8})\+00:00/g, ' $1+0000')],
  ['times as JavaScript writes them', text.replaceAll(':00+00:00"', ':00.000Z"')],
])('reads a file saved with %s', (_, content) => {
  expect(content).not.toBe(text);
  expect(readBackup(Buffer.from(content))).toMatchObject({
    snapshot: snapshotOf(plain(sample)),
    leftOut: [],
  });
});

describe('importing', () => {
  it('says what it added, and writes nothing when repeated', async () => {
    expect(await summaryOf(text)).toBe('Added 4 dailies and 7 practice games. Updated 1 setting.');
    const set = vi.spyOn(fakeBrowser.storage.local, 'set');
    expect(await summaryOf(text)).toBe('The file held nothing new, so nothing changed.');
    expect(set).not.toHaveBeenCalled();
    set.mockRestore();
  });

  it('keeps today’s win and a later choice of theme', async () => {
    await storeGames(finishedDaily(DAY), unfinishedDaily('2026-12-19'));
    await saveSettings({ theme: 'classic' });
    expect(await summaryOf(text)).toBe('Added 2 dailies and 7 practice games. Updated 1 daily.');
    expect(await stored(`daily:en:${DAY}`)).toMatchObject(finishedDaily(DAY));
    expect((await stored('settings')).fields.theme.value).toBe('classic');
  });

  it('counts no practice game twice after a restore', async () => {
    async function winPractice() {
      const puzzle = practicePuzzle(5);
      const { game } = await restartPractice(puzzle);
      await playGuess({ puzzle, seen: game, word: game.answer, difficulty: 'normal' });
    }
    await winPractice();
    const { file } = await exportBackup();
    await fakeBrowser.storage.local.clear();
    await importBackup(file);
    await winPractice();
    await importBackup(file);
    await importBackup((await exportBackup()).file);
    expect(practiceStats((await readHistory()).tallies).played).toBe(2);
  });

  it('lets a guess in between its batches, and reports progress', async () => {
    let storedByThen;
    const cutIn = () => (storedByThen ??= transact(async () => (await readLocal()).dailies.size));
    fakeBrowser.storage.local.onChanged.addListener(() => void cutIn());
    const shares = [];
    await importBackup(new Blob([textOf({ dailies: dailiesUpTo(DAY, 1000) })]), (share) =>
      shares.push(share),
    );
    expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
    expect(await storedByThen).toBe(250);
  });

  it('leaves alone what a newer version stored', async () => {
    await fakeBrowser.storage.local.set({ [`daily:en:${DAY}`]: { version: 2 }, settings: { version: 2 } });
    expect(await summaryOf(text)).toContain('Update Wordish to merge 2 entries');
    expect([await stored(`daily:en:${DAY}`), await stored('settings')]).toEqual([
      { version: 2 },
      { version: 2 },
    ]);
  });

  it('names impossible entries and takes the rest', async () => {
    const dailies = [
      finishedDaily('2026-12-01'),
      finishedDaily('2026-12-02', 2, { guesses: ['toolong'] }),
      finishedDaily('2026-12-03', 0, { guesses: Array(7).fill('vivid') }),
      finishedDaily('2026-12-04', 2, { answer: 'plate', guesses: ['plate', 'crane'] }),
      finishedDaily('2026-12-05', 2, { endedAt: undefined }),
      finishedDaily('2026-12-06', 2, { date: '2026-02-30' }),
      null,
    ];
    const { gains, leftOut } = await importing(
      edited({
        dailies,
        tallies: [tallyOf('aaaaaaaa', { losses: -1 })],
        settings: { theme: { value: 'dark' } },
      }),
    );
    expect(gains).toMatchObject({ addedDailies: 1, practiceGames: 0, settings: 0 });
    expect(leftOut.map(backupText.leftOut)).toEqual([
      'Daily 2026-12-02: a word is not five letters from A to Z.',
      'Daily 2026-12-03: it has more than six guesses.',
      'Daily 2026-12-04: it has a guess after the winning one.',
      'Daily 2026-12-05: its ending does not match its guesses.',
      'Daily 2026-02-30: “date” is missing or not valid.',
      'Daily number 7 in the file: it is not in the expected form.',
      'Practice tally aaaaaaaa: “losses” is missing or not valid.',
      'Setting theme: “changedAt” is missing or not valid.',
    ]);
  });

  it.each(
    [
      ['empty', ' \n'],
      ['truncated', text.slice(0, -40)],
      ['syntax', text.replace('},', '}')],
      ['syntax', `// My games\n${text}`],
      ['encoding', Buffer.from(text, 'latin1')],
      ['bad-field', edited({ dailies: {} })],
      ['bad-field', edited({ version: undefined })],
      ['foreign', '{"gamesPlayed": 12}'],
      ['foreign', '[1]'],
      ['foreign', new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0xff])],
      ['web-page', '<!doctype html>'],
      ['newer', edited({ version: 2, dailies: 'in another form' })],
      ['too-large', text.padEnd(20_000_001)],
    ].map(([kind, content]) => ({ kind, content })),
  )('refuses a file as $kind, and changes nothing', async ({ kind, content }) => {
    await expect(importing(content)).rejects.toMatchObject({ kind });
    expect(await fakeBrowser.storage.local.get(null)).toEqual({});
  });

  it('knows a file cut short at any point', () => {
    const bytes = bytesOfText(text.trim());
    for (let end = 1; end < bytes.length; end++) {
      expect(() => readBackup(bytes.slice(0, end))).toThrow('truncated');
    }
  });
});

it('exports nothing but games, tallies and the settings that travel', async () => {
  await importing(text);
  await fakeBrowser.storage.local.set({
    'sync:webdav': { version: 1, folder: 'https://a.test/', user: 'u', password: 'p' },
    reminders: { version: 1 },
  });
  expect(JSON.parse(await (await exportBackup(new Date(0))).file.text())).toEqual(JSON.parse(text));
});
