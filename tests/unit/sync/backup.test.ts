import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { playGuess } from '@/lib/moves/guess';
import { startNextGame } from '@/lib/moves/new-game';
import { readHistory } from '@/lib/storage/history/read';
import { transact } from '@/lib/storage/transaction';
import { saveSettings } from '@/lib/storage/settings';
import { writeBackup } from '@/lib/sync/backup/document';
import { exportBackup, importBackup } from '@/lib/sync/backup/file';
import { MAX_BACKUP_BYTES } from '@/lib/sync/backup/format';
import { parseBackup, readBackup } from '@/lib/sync/backup/read';
import { importedText, skippedEntryText } from '@/lib/sync/backup/wording';
import { MAX_ENTRY_BYTES, MAX_ENTRY_DEPTH } from '@/lib/sync/merge/limits';
import { readLocalSnapshot } from '@/lib/sync/merge/local';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { practicePuzzle } from '../puzzles';
import {
  anyGames,
  dailiesUpTo,
  finishedDaily,
  nested,
  nestedText,
  plain,
  snapshotsOf,
  stored,
  storeGames,
  tallyOf,
  unfinishedDaily,
} from './builders';
import { practiceStats } from '../figures';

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
const summaryOf = async (content) => importedText((await importing(content)).counts);

it('reads back exactly what it wrote', () => {
  return fc.assert(
    fc.property(snapshotsOf(anyGames, 8), (snapshot) => {
      expect(parseBackup(writeBackup(snapshot, new Date())).snapshot).toEqual(snapshot);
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
])('reads a file saved with %s', async (_, content) => {
  expect(content).not.toBe(text);
  expect(await readBackup(new Blob([content]))).toMatchObject({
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
      const { game } = await startNextGame(puzzle);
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
    const cutIn = () => (storedByThen ??= transact(async () => (await readLocalSnapshot()).dailies.size));
    fakeBrowser.storage.local.onChanged.addListener(() => void cutIn());
    const shares = [];
    await importBackup(new Blob([textOf({ dailies: dailiesUpTo(DAY, 1000) })]), (share) =>
      shares.push(share),
    );
    expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
    expect(await storedByThen).toBe(250);
  });

  it('leaves alone what a newer version stored', async () => {
    await fakeBrowser.storage.local.set({ [`daily:en:${DAY}`]: { version: 3 }, settings: { version: 3 } });
    expect(await summaryOf(text)).toContain('Update Wordish to merge 2 entries');
    expect(await stored(`daily:en:${DAY}`)).toEqual({ version: 3 });
    expect(await stored('settings')).toEqual({ version: 3 });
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
    const { counts, leftOut } = await importing(
      edited({
        dailies,
        tallies: [tallyOf('aaaaaaaa', { losses: -1 })],
        settings: { theme: { value: 'dark' } },
      }),
    );
    expect(counts).toMatchObject({ addedDailies: 1, practiceGames: 0, settings: 0 });
    expect(leftOut.map(skippedEntryText)).toEqual([
      'Daily 2026-12-02: a word is not five letters of its language.',
      'Daily 2026-12-03: it has more guesses than its board allows.',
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
      ['truncated', text.slice(0, 30)],
      ['truncated', text.slice(0, text.indexOf('dark'))],
      ['foreign', '{"gamesPlayed": 12, "guesses": {"1": 0, "2'],
      ['newer', edited({ version: 3 }).slice(0, -40)],
      ['syntax', text.replace('},', '}')],
      ['syntax', `// My games\n${text}`],
      ['encoding', Buffer.from(text, 'latin1')],
      ['bad-field', edited({ dailies: {} })],
      ['bad-field', edited({ version: undefined })],
      ['foreign', '{"gamesPlayed": 12}'],
      ['foreign', '[1]'],
      ['foreign', new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0xff])],
      ['web-page', '<!doctype html>'],
      ['newer', edited({ version: 3, dailies: 'in another form' })],
      ['encoding', utf16(text)],
      ['encoding', utf16(text).swap16()],
    ].map(([kind, content]) => ({ kind, content })),
  )('refuses a file as $kind, and changes nothing', async ({ kind, content }) => {
    await expect(importing(content)).rejects.toMatchObject({ kind });
    expect(await fakeBrowser.storage.local.get(null)).toEqual({});
  });

  it('refuses a file past the limit without reading it', async () => {
    await expect(importBackup({ size: MAX_BACKUP_BYTES + 1 })).rejects.toMatchObject({ kind: 'too-large' });
  });

  it('reads its own export of a name that has a replacement character', async () => {
    const settings = { note: { value: 'caf\ufffd', changedAt: 1 } };
    expect(await summaryOf(textOf({ settings }))).toBe('Updated 1 setting.');
  });

  it('takes the whole entries of a cut file, and says that it was cut', async () => {
    const { counts, isCut } = await importing(text.slice(0, -40));
    expect(importedText(counts, isCut)).toBe(
      'That file is cut short, so it was read up to its last whole entry. Added 3 dailies and 7 practice games. Updated 1 setting.',
    );
  });

  it('names and leaves out entries past the limits, and takes those at them', async () => {
    const padded = (date, bytes) => {
      const game = finishedDaily(date, 2, { note: '' });
      return { ...game, note: 'x'.repeat(bytes - JSON.stringify(game).length) };
    };
    const content = edited({
      dailies: [
        finishedDaily('2026-12-01', 2, { later: nested(MAX_ENTRY_DEPTH - 1) }),
        finishedDaily('2026-12-02', 2, { later: nested(MAX_ENTRY_DEPTH) }),
        finishedDaily('2026-12-03', 2, { later: 'ABYSS' }),
        padded('2026-12-04', MAX_ENTRY_BYTES),
        padded('2026-12-05', MAX_ENTRY_BYTES + 1),
        finishedDaily('2026-12-06', 2, { note: '€'.repeat(3000) }),
        finishedDaily('2026-12-07', 2, { note: '\ud83d' }),
      ],
      tallies: [tallyOf('aaaaaaaa', { later: nested(130) })],
      settings: { later: { value: nested(130), changedAt: 1 } },
    }).replace('"ABYSS"', nestedText(200_000));
    const { counts, leftOut } = await importing(content);
    expect(counts).toMatchObject({ addedDailies: 2, practiceGames: 0, settings: 0 });
    expect(leftOut.map(skippedEntryText)).toEqual([
      'Daily 2026-12-02: it is nested more than 32 levels deep.',
      'Daily 2026-12-03: it is nested more than 32 levels deep.',
      'Daily 2026-12-05: it is over 8,192 bytes.',
      'Daily 2026-12-06: it is over 8,192 bytes.',
      'Daily 2026-12-07: it holds text that is not valid Unicode.',
      'Practice tally aaaaaaaa: it is nested more than 32 levels deep.',
      'Setting later: it is nested more than 32 levels deep.',
    ]);
  });
});

describe('a file cut short', () => {
  const removal = { kind: 'daily', language: 'en', date: '2027-12-20', starts: [1] };
  const whole = textOf({ ...sample, removals: [removal] });
  const { dailies, ...rest } = JSON.parse(whole);

  it.each([
    ['as written', whole, 'utf8'],
    ['indented', JSON.stringify(JSON.parse(whole), null, 2).replaceAll('\n', '\r\n'), 'utf8'],
    ['with its games first', JSON.stringify({ dailies, ...rest }), 'utf8'],
    ['in UTF-16', `\ufeff${whole}`, 'utf16le'],
  ])('%s gives every daily that is whole, wherever the cut falls', async (_, content, encoding) => {
    // Nothing in a daily is an object, so the first brace after its date ends it.
    const list = content.indexOf('"dailies"');
    const ends = dailies.map(({ date }) => content.indexOf('}', content.indexOf(`"${date}"`, list)) + 1);
    const bytes = Buffer.from(content.trimEnd(), encoding);
    const sizes = ends.map((end) => Buffer.byteLength(content.slice(0, end), encoding));
    for (let size = sizes[0]; size < bytes.length; size++) {
      const { snapshot, leftOut, isCut } = await readBackup(new Blob([bytes.subarray(0, size)]));
      expect([...snapshot.dailies.values()]).toEqual(dailies.filter((_, index) => sizes[index] <= size));
      expect(leftOut).toEqual([]);
      expect(isCut).toBe(true);
    }
  });

  it('is known for one at any point, and never shows a game without the removals', () => {
    for (let end = 1; end < whole.trim().length; end++) {
      if (end <= whole.indexOf(',\n  "savedAt"')) {
        expect(() => parseBackup(whole.slice(0, end))).toThrow('truncated');
        continue;
      }
      const { snapshot, isCut } = parseBackup(whole.slice(0, end));
      expect(isCut).toBe(true);
      if (snapshot.dailies.size > 0) expect(snapshot.removals.size).toBe(1);
    }
  });

  it('may end in zeros', () => {
    expect(parseBackup(whole.slice(0, -40).padEnd(4096, '\0')).snapshot.dailies.size).toBe(3);
  });
});

it('exports the games that an earlier release let past the limits, without their excess', async () => {
  await storeGames(finishedDaily(DAY, 3, { later: nested(130) }));
  await fakeBrowser.storage.local.set({
    'tally:aaaaaaaa': { version: 1, ...tallyOf('aaaaaaaa', { later: nested(130) }) },
    settings: { version: 1, fields: { ...sample.settings, later: { value: nested(130), changedAt: 1 } } },
  });
  const { file } = await exportBackup(new Date(0));
  expect(JSON.parse(await file.text())).toEqual(
    JSON.parse(textOf({ ...sample, dailies: [finishedDaily(DAY, 3)] })),
  );
  expect((await stored(`daily:en:${DAY}`)).later).toEqual(nested(130));
});

it('exports nothing else that is stored, such as a password', async () => {
  await importing(text);
  await fakeBrowser.storage.local.set({
    'sync:webdav': { version: 1, folder: 'https://a.test/', user: 'u', password: 'p' },
  });
  expect(JSON.parse(await (await exportBackup(new Date(0))).file.text())).toEqual(JSON.parse(text));
});

describe('the choices of one browser', () => {
  const { local } = fakeBrowser.storage;
  const quiet = { version: 1, enabled: false, time: '08:30', weekdays: [1], lastCall: false, badge: false };
  const choices = { reminders: quiet, 'sync:browser': { version: 1, isOn: false } };

  async function backupThenUninstall() {
    await local.set(choices);
    const { file } = await exportBackup();
    await local.clear();
    return file;
  }

  it('come back with a backup', async () => {
    const { counts } = await importBackup(await backupThenUninstall());
    expect(await local.get(Object.keys(choices))).toEqual(choices);
    expect(importedText(counts)).toBe('Updated 2 settings.');
  });

  it('do not replace those that were made here', async () => {
    const file = await backupThenUninstall();
    await local.set({ reminders: { ...quiet, enabled: true } });
    await importBackup(file);
    expect((await stored('reminders')).enabled).toBe(true);
  });
});
