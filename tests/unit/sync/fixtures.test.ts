import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { browser } from 'wxt/browser';
import { adviceItem } from '@/lib/storage/page/advice';
import { firstLanguageItem } from '@/lib/storage/first-language';
import { gameItem, logItem, removalItem, tallyItem } from '@/lib/storage/history/items';
import { restartAndRecordsFrom, recordsFrom } from '@/lib/storage/records';
import { otherBoardNoticeItem, otherBoardsItem } from '@/lib/storage/history/other-boards';
import { meaningItem } from '@/lib/storage/page/meaning';
import { restartInForce } from '@/lib/stats/restart';
import { decode, read } from '@/lib/storage/transaction';
import { settingsItem } from '@/lib/storage/settings';
import { writeBackup } from '@/lib/sync/backup/document';
import { parseBackup } from '@/lib/sync/backup/read';
import { contentOf, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { installItem } from '@/lib/sync/backends/webdav/install-id';
import { readLocalSnapshot } from '@/lib/sync/merge/local';
import { reconcile } from '@/lib/sync/merge/reconcile';
import { entryCount, snapshotOf } from '@/lib/sync/merge/snapshot';
import { statusItem } from '@/lib/sync/status/state';
import { browserConfig } from '@/lib/sync/backends/browser/config';
import { downloadsConfig } from '@/lib/sync/backends/downloads/config';
import { accountItem } from '@/lib/sync/backends/webdav/config';
import { dailyStats, practiceStats } from '../figures';

const textOf = (name, folder = 'v1') => readFileSync(`tests/fixtures/${folder}/${name}.json`, 'utf8');
const jsonOf = (name, folder = 'v1') => JSON.parse(textOf(name, folder));

it('opens a version 1 backup whole', () => {
  const { snapshot, leftOut } = parseBackup(textOf('backup'));
  const { dailies, tallies, settings } = jsonOf('backup');
  expect(leftOut).toEqual([]);
  expect([...snapshot.dailies.values()]).toEqual(dailies);
  expect([...snapshot.tallies.values()]).toEqual(tallies.map((tally) => ({ ...tally, kind: 'practice' })));
  expect(Object.fromEntries(snapshot.settings)).toEqual(settings);
  expect(dailyStats(snapshot.dailies.values(), '2026-12-20')).toMatchObject({
    played: 4,
    winRate: 75,
    currentStreak: 2,
  });
  expect(practiceStats([...snapshot.tallies.values()]).played).toBe(7);
});

it.each(['v1', 'v1.1', 'v1.4', 'v1.5', 'v2'])(
  'opens %s of browser sync as the same history as its backup',
  (folder) => {
    const { snapshot, leftOut } = parseBackup(textOf('backup', folder));
    expect(leftOut).toEqual([]);
    expect(contentOf(decodeSyncStorage(jsonOf('sync-browser', folder)))).toEqual(snapshot);
  },
);

it.each(['v1.4', 'v1.5', 'v2'])('opens %s of storage as the same history as its backup', async (folder) => {
  await browser.storage.local.set(jsonOf('local', folder));
  expect(await readLocalSnapshot()).toEqual(parseBackup(textOf('backup', folder)).snapshot);
});

it('writes version 2 just as its fixtures have it', () => {
  const { snapshot, device } = parseBackup(textOf('backup', 'v2'));
  expect(Object.values(snapshot).filter(({ size }) => size === 0)).toEqual([]);
  expect(writeBackup(snapshot, new Date(jsonOf('backup', 'v2').savedAt), { device })).toBe(
    textOf('backup', 'v2'),
  );
  expect(planWrites(snapshot, decodeSyncStorage({})).set).toEqual(jsonOf('sync-browser', 'v2'));
});

it('opens the board that lost to another browser’s, and its notice', async () => {
  const stored = jsonOf('local', 'v2');
  await browser.storage.local.set(stored);
  for (const item of [otherBoardNoticeItem, otherBoardsItem(stored[otherBoardNoticeItem.key])])
    expect({ ...(await read(item)), version: 1 }).toEqual(stored[item.key]);
});

it('opens version 1 of what a browser keeps about its backends', async () => {
  const fixture = jsonOf('sync-local');
  await browser.storage.local.set(fixture);
  for (const item of [browserConfig.setupItem, accountItem, statusItem('browser'), statusItem('webdav')])
    expect({ ...(await read(item)), version: 1 }, item.key).toMatchObject(fixture[item.key]);
});

it('opens a backup with removals and a restart to the figures that it was saved with', () => {
  const { snapshot, leftOut } = parseBackup(textOf('backup', 'v1.1'));
  const now = Date.parse('2027-12-20T19:00:00Z');
  const { dailies, tallies, restarts } = reconcile(snapshotOf(), snapshot, now).merged;
  const restart = restartInForce([...restarts.values()], '2027-12-20');
  expect(leftOut).toEqual([]);
  expect(dailyStats(dailies.values(), '2027-12-20', restart)).toMatchObject({
    played: 2,
    winRate: 100,
    currentStreak: 2,
  });
  expect(practiceStats([...tallies.values()], now, restart)).toMatchObject({
    played: 3,
    winRate: 67,
    maxStreak: 2,
  });
});

it('opens the keys and fields that came with removals, restarts and automatic backups', async () => {
  const fixture = jsonOf('local', 'v1.1');
  await browser.storage.local.set(fixture);
  const removal = removalItem({ language: 'en', date: '2027-12-20' });
  const tally = tallyItem({ kind: 'practice', id: 'k3v9x0qa' });
  const others = [adviceItem, installItem, downloadsConfig.setupItem, statusItem('webdav')];
  for (const item of [removal, tally, ...others])
    expect({ ...(await read(item)), version: 1 }, item.key).toMatchObject(fixture[item.key]);

  const { restarts, ...fields } = fixture.settings.fields;
  const settings = await read(settingsItem);
  expect(settings.fields).toEqual(fields);
  expect(restartInForce(settings.restarts, '2027-12-20')).toMatchObject({
    at: restarts.value[0].at,
    entries: [{ tallies: restarts.value[0].tallies }],
  });
});

it.each(['webdav', 'downloads'])('opens the status of %s with what its last sync learnt', async (backend) => {
  const local = jsonOf('local', 'v1.6');
  await browser.storage.local.set(local);
  const item = statusItem(backend);
  expect({ ...(await read(item)), version: 1 }).toEqual(local[item.key]);
});

it('opens a backup with a record from another game, and one that was removed', () => {
  const { snapshot, leftOut } = parseBackup(textOf('backup', 'v1.3'));
  const records = recordsFrom({ fields: {}, records: [...snapshot.records.values()] });
  expect(records).toEqual([
    { ...jsonOf('backup', 'v1.3').settings['record:en:wordle'].value, language: 'en' },
  ]);
  expect(leftOut).toEqual([]);
  expect(dailyStats([], '2026-12-20', undefined, records)).toMatchObject({ played: 400, currentStreak: 120 });
});

it('takes a meaning kept in the earlier format for missing, so that it is looked up again', () => {
  expect(decode(meaningItem.format, jsonOf('derived', 'v1.2').meaning)).toEqual({ state: 'missing' });
});

it('opens a kept meaning with both of its spellings', () => {
  const { meaning } = jsonOf('derived', 'v1.6');
  expect({ ...decode(meaningItem.format, meaning).value, version: 2 }).toEqual(meaning);
});

it('opens the games and logs of other languages and modes', () => {
  const local = jsonOf('local', 'v1.4');
  expect(entryCount(parseBackup(textOf('backup', 'v1.4')).snapshot)).toBe(10);
  const games = [local['boards-2-practice:en'], local['evasive:ru']];
  for (const { key, format } of [...games.map(gameItem), ...games.map(logItem), firstLanguageItem])
    expect({ ...decode(format, local[key]).value, version: 1 }).toEqual(local[key]);
});

it('opens a restart that names a record, and a log with its recent games', async () => {
  const local = jsonOf('local', 'v1.5');
  await browser.storage.local.set(local);
  const settings = await read(settingsItem);
  expect(recordsFrom(settings)).toHaveLength(1);
  expect(restartAndRecordsFrom(settings, '2026-12-20').records).toEqual([]);
  expect((await read(logItem(local['boards-2-practice:en']))).recent).toHaveLength(1);
});
