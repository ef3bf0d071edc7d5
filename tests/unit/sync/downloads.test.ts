import { beforeEach, expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { addDays } from '@/lib/game/calendar';
import { switchBrowserSync } from '@/lib/sync/backends/browser/config';
import { switchBackups } from '@/lib/sync/backends/downloads/access';
import { reportText, lastSyncTimesText } from '@/lib/sync/status/wording';
import { lastingFailureOf } from '@/lib/sync/status/lasting-failure';
import { withApis } from '../reminders/harness';
import { dailiesUpTo, finishedDaily, stored, storeGames } from './builders';
import { alarms, pass, request, startWorker } from './worker';

const TODAY = '2026-12-20';
const status = () => stored('sync:downloads-status');
const sizes = () => Object.values(disk).map((text) => JSON.parse(text).dailies.length);
const days = () =>
  Object.keys(disk)
    .sort()
    .map((name) => name.slice(16, 26));
let disk, outcome, download, rename;

/** Moves to noon of a day, with the alarms that fall due on the way. */
async function goTo(day) {
  vi.setSystemTime(new Date(`${day}T12:05:00Z`));
  await pass(30);
}

beforeEach(async () => {
  [disk, outcome] = [{}, { state: 'complete' }];
  let last;
  rename = (name) => name;
  download = vi.fn(async ({ url, filename }) => {
    last = rename(filename);
    if (outcome.state === 'complete') disk[last] = await (await fetch(url)).text();
    return 1;
  });
  const search = async () => [{ ...outcome, filename: `C:\\Downloads\\${last.replace('/', '\\')}` }];
  withApis({
    downloads: { download, search, erase: async () => [], removeFile: async () => delete disk[last] },
  });
  vi.spyOn(fakeBrowser.permissions, 'contains').mockResolvedValue(true);
  vi.spyOn(fakeBrowser.permissions, 'remove').mockResolvedValue(true);
  await storeGames(...dailiesUpTo(TODAY, 7));
});

async function switchOn() {
  await startWorker();
  // The popup that asked may be gone by the time that the player agrees.
  fakeBrowser.permissions.onAdded.trigger({ permissions: ['downloads'] });
  await pass(5);
}

it('saves nothing until it is switched on, and then at once and with no dialog', async () => {
  await startWorker();
  await goTo('2027-01-20');
  expect(download).not.toHaveBeenCalled();
  await switchOn();
  expect(download.mock.calls).toEqual([
    [
      expect.objectContaining({
        filename: expect.stringMatching(/^Wordish\/wordish-2026-12-20-\w{8}\.json$/),
        saveAs: false,
      }),
    ],
  ]);
  expect(sizes()).toEqual([7]);
});

it('saves weekly while games are played, keeps the last four, and rests when nothing changes', async () => {
  await switchOn();
  for (let day = 1; day <= 40; day++) {
    await goTo(addDays(TODAY, day));
    await storeGames(finishedDaily(addDays(TODAY, day)));
    await pass(10);
  }
  await goTo('2027-02-10');
  await goTo('2027-03-10');
  expect(days()).toEqual(['2027-01-10', '2027-01-17', '2027-01-24', '2027-02-10']);
  expect(sizes()).toEqual([27, 34, 41, 47]);
});

it('uses up no older copy when asked again with nothing new', async () => {
  await switchOn();
  await request('downloads');
  expect(days()).toEqual([TODAY]);
  await goTo('2026-12-22');
  await request('downloads');
  expect(days()).toEqual(['2026-12-22']);
});

async function copyOn(day) {
  await goTo(day);
  await storeGames(finishedDaily(day));
  await request('downloads');
}

it('clears away the numbered copies of an earlier release, the oldest first', async () => {
  for (const turn of [1, 2, 3, 4]) disk[`Wordish/wordish-k3v9x0qa-${turn}.json`] = '';
  const files = [3, 4, 1, 2].map((turn) => `Wordish/wordish-k3v9x0qa-${turn}.json`);
  const copy = { series: 'k3v9x0qa', files, games: 7, digest: 'old' };
  const old = { version: 1, failures: 0, lastSuccessAt: Date.now(), findings: { copy } };
  expect(lastSyncTimesText('downloads', old).join()).toContain('Wordish/wordish-k3v9x0qa-2.json');
  await fakeBrowser.storage.local.set({ 'sync:downloads-status': old });
  await switchOn();
  for (const day of ['2026-12-21', '2026-12-22']) await copyOn(day);
  expect(Object.keys(disk).map((name) => name.slice(16, -5))).toEqual([
    ...['k3v9x0qa-1', 'k3v9x0qa-2'],
    ...['2026-12-21-k3v9x0qa', '2026-12-22-k3v9x0qa'],
  ]);
});

it('names the file that the browser really made, says why, and stops once the name is ours again', async () => {
  const said = async () =>
    [...reportText((await status()).findings), ...lastSyncTimesText('downloads', await status())].join();
  rename = () => 'download (1).json';
  await switchOn();
  expect(await said()).toMatch(/download manager.*C:\\Downloads\\download \(1\)\.json/);
  rename = (name) => name;
  await copyOn('2026-12-21');
  expect(await said()).toMatch(/^Last copy: .* as Wordish\/wordish-2026-12-21-\w{8}\.json$/);
});

it.each([
  ['a fresh install', () => fakeBrowser.storage.local.clear()],
  [
    'an install that lost its games',
    () => fakeBrowser.storage.local.remove(dailiesUpTo(TODAY, 7).map(({ date }) => `daily:en:${date}`)),
  ],
])('%s never overwrites a fuller copy', async (_, lose) => {
  // Or browser sync would bring the games back.
  await switchBrowserSync(false);
  await switchOn();
  const full = { ...disk };
  await lose();
  await switchOn();
  await request('downloads');
  expect(disk).toEqual(full);
  for (let day = 1; day <= 6; day++) await copyOn(addDays(TODAY, day));
  expect(disk).toEqual(expect.objectContaining(full));
  expect(sizes()).toHaveLength(5);
});

it('is not put off by a copy made while the clock was ahead', async () => {
  await startWorker();
  await goTo('2027-12-20');
  await switchBackups(true);
  await pass(5);
  await goTo('2026-12-21');
  await storeGames(finishedDaily('2026-12-21'));
  await pass(10);
  expect(sizes()).toEqual([7, 8]);
});

it('tries a failed copy again each day, and the game tells of it after three', async () => {
  outcome = { state: 'interrupted', error: 'FILE_NO_SPACE' };
  await switchOn();
  expect((await status()).lastError.detail).toBe('FILE_NO_SPACE');
  expect(lastingFailureOf(await status())).toBeUndefined();
  await goTo('2026-12-24');
  expect(lastingFailureOf(await status())).toMatchObject({ mustAct: false });
  outcome = { state: 'complete' };
  await goTo('2026-12-26');
  expect(sizes()).toEqual([7]);
  expect(lastingFailureOf(await status())).toBeUndefined();
});

it('does not press a player who cancelled the browser’s own dialog', async () => {
  outcome = { state: 'interrupted', error: 'USER_CANCELED' };
  await switchOn();
  await goTo('2026-12-26');
  expect(download).toHaveBeenCalledTimes(1);
  expect(lastSyncTimesText('downloads', await status(), true).join()).toContain('Next try: Dec 27, 2026');
  expect(lastingFailureOf(await status())).toMatchObject({ mustAct: true, error: { cause: 'asks-where' } });
});

it('tells of a permission that was taken away', async () => {
  await switchOn();
  fakeBrowser.permissions.contains.mockResolvedValue(false);
  await goTo('2026-12-28');
  expect(lastingFailureOf(await status())).toMatchObject({ mustAct: true, error: { cause: 'no-downloads' } });
});

it('gives back the permission and the alarm when switched off', async () => {
  await switchOn();
  await switchBackups(false);
  await pass(10);
  expect(await alarms()).toEqual({});
  expect(fakeBrowser.permissions.remove).toHaveBeenCalledWith({ permissions: ['downloads'] });
});
