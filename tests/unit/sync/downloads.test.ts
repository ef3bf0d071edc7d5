import { beforeEach, expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { addDays } from '@/lib/game/calendar';
import { switchBackups } from '@/lib/sync/downloads/switch';
import { troubleOf } from '@/lib/sync/trouble';
import { withApis } from '../reminders/harness';
import { dailiesUpTo, finishedDaily, stored, storeGames } from './builders';
import { alarms, pass, request, startWorker } from './worker';

const TODAY = '2026-12-20';
const status = () => stored('sync:downloads-status');
const sizes = () => Object.values(disk).map((text) => JSON.parse(text).dailies.length);
let disk, outcome, download;

/** Moves to noon of a day, with the alarms that fall due on the way. */
async function goTo(day) {
  vi.setSystemTime(new Date(`${day}T12:05:00Z`));
  await pass(30);
}

beforeEach(async () => {
  [disk, outcome] = [{}, { state: 'complete' }];
  download = vi.fn(async ({ url, filename }) => {
    if (outcome.state === 'complete') disk[filename] = await (await fetch(url)).text();
    return 1;
  });
  withApis({ downloads: { download, search: async () => [outcome], erase: async () => [] } });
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
        filename: expect.stringMatching(/^Wordish\/wordish-\w{8}-1\.json$/),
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
  expect(download).toHaveBeenCalledTimes(6);
  await goTo('2027-02-10');
  await goTo('2027-03-10');
  expect(download).toHaveBeenCalledTimes(7);
  expect(sizes().sort((a, b) => a - b)).toEqual([27, 34, 41, 47]);
});

it('uses up no older copy when asked again with nothing new', async () => {
  await switchOn();
  await request('downloads');
  expect([download.mock.calls.length, sizes()]).toEqual([2, [7]]);
});

it.each([
  ['a fresh install', () => fakeBrowser.storage.local.clear()],
  [
    'an install that lost its games',
    () => fakeBrowser.storage.local.remove(dailiesUpTo(TODAY, 7).map(({ date }) => `daily:en:${date}`)),
  ],
])('%s never overwrites a fuller copy', async (_, lose) => {
  await switchOn();
  const full = { ...disk };
  await lose();
  await switchOn();
  await request('downloads');
  expect(disk).toEqual(full);
  for (let day = 1; day <= 6; day++) {
    await storeGames(finishedDaily(addDays(TODAY, day)));
    await request('downloads');
  }
  expect([disk, sizes().length]).toEqual([expect.objectContaining(full), 5]);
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
  expect([(await status()).lastError.detail, troubleOf(await status())]).toEqual([
    'FILE_NO_SPACE',
    undefined,
  ]);
  await goTo('2026-12-24');
  expect(troubleOf(await status())).toMatchObject({ mustAct: false });
  outcome = { state: 'complete' };
  await goTo('2026-12-26');
  expect([sizes(), troubleOf(await status())]).toEqual([[7], undefined]);
});

it('does not press a player who cancelled the browser’s own dialog', async () => {
  outcome = { state: 'interrupted', error: 'USER_CANCELED' };
  await switchOn();
  await goTo('2026-12-26');
  expect(download).toHaveBeenCalledTimes(1);
  expect(troubleOf(await status())).toMatchObject({ mustAct: true, error: { cause: 'asks-where' } });
});

it('tells of a permission that was taken away', async () => {
  await switchOn();
  fakeBrowser.permissions.contains.mockResolvedValue(false);
  await goTo('2026-12-28');
  expect(troubleOf(await status())).toMatchObject({ mustAct: true, error: { cause: 'no-downloads' } });
});

it('gives back the permission and the alarm when switched off', async () => {
  await switchOn();
  await switchBackups(false);
  await pass(10);
  expect(await alarms()).toEqual({});
  expect(fakeBrowser.permissions.remove).toHaveBeenCalledWith({ permissions: ['downloads'] });
});
