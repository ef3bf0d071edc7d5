import { expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { saveSettings } from '@/lib/storage/settings';
import { decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { switchBrowserSync } from '@/lib/sync/backends/browser/config';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { finishedDaily, nested, stored, storeGames, unfinishedDaily } from './builders';
import { alarms, pass, startWorker } from './worker';

const [YESTERDAY, DAY, QUARTER] = ['2026-12-19', '2026-12-20', 'daily:en:2026-q4'];
const { local, sync } = fakeBrowser.storage;
const packed = (...dailies) => planWrites(snapshotOf({ dailies }), decodeSyncStorage({})).set;
const status = () => stored('sync:browser-status');

it('writes nothing and sets no alarm for a player with no history', async () => {
  await startWorker();
  await pass(60);
  expect(await local.get(null)).toEqual({});
  expect(await sync.get(null)).toEqual({});
  expect(await alarms()).toEqual({});
});

it('sends a game, and then rests', async () => {
  await startWorker();
  const [set, get] = [vi.spyOn(sync, 'set'), vi.spyOn(sync, 'get')];
  await storeGames(unfinishedDaily(DAY));
  await pass(600);
  expect(set).toHaveBeenCalledTimes(1);
  expect(get).toHaveBeenCalledTimes(1);
  expect(await sync.get(null)).toEqual(packed(unfinishedDaily(DAY)));
  expect(await status()).toMatchObject({ failures: 0, lastSuccessAt: expect.any(Number) });
  expect(await alarms()).toEqual({});
});

it('does nothing for typing, reminders or a practice board', async () => {
  await startWorker();
  const get = vi.spyOn(local, 'get');
  await local.set({ drafts: { version: 1 }, reminders: { version: 1 }, 'practice:en:5': { version: 1 } });
  await pass(60);
  expect(get).not.toHaveBeenCalled();
});

it('writes at most once in five seconds, and ends with the last change', async () => {
  await startWorker();
  const set = vi.spyOn(sync, 'set');
  for (let second = 0; second < 60; second++) {
    await saveSettings({ practiceLength: 4 + (second % 4) });
    await pass(1);
  }
  expect(set.mock.calls.length).toBeLessThanOrEqual(12);
  await pass(10);
  expect((await sync.get('settings')).settings).toEqual(await stored('settings'));
});

it('takes in a game from elsewhere without writing back', async () => {
  await storeGames(unfinishedDaily(DAY));
  await startWorker();
  await sync.set(packed(finishedDaily(DAY)));
  const set = vi.spyOn(sync, 'set');
  await pass(60);
  expect(await stored(`daily:en:${DAY}`)).toMatchObject(finishedDaily(DAY));
  expect(set).not.toHaveBeenCalled();
});

it('writes back what was overwritten or deleted', async () => {
  await storeGames(finishedDaily(YESTERDAY));
  await startWorker();
  const both = packed(finishedDaily(YESTERDAY), finishedDaily(DAY));
  for (const harm of [() => sync.set(packed(finishedDaily(DAY))), () => sync.remove(QUARTER)]) {
    await harm();
    await pass(15);
    expect(await sync.get(null)).toEqual(both);
  }
});

it('leaves a newer value untouched, and says so', async () => {
  await sync.set({ [QUARTER]: { version: 3 }, 'daily:xx:2026-q4': { version: 1 } });
  await storeGames(finishedDaily(DAY), finishedDaily('2026-01-01'));
  await startWorker();
  expect(await sync.get(null)).toEqual({
    [QUARTER]: { version: 3 },
    'daily:xx:2026-q4': { version: 1 },
    ...packed(finishedDaily('2026-01-01')),
  });
  expect((await status()).findings.newer).toBe(2);
});

it('sets a damaged value aside before it replaces it, and leaves one that it cannot replace', async () => {
  await sync.set({ [QUARTER]: { version: 1, games: '??', check: 1 }, settings: 'nonsense' });
  await storeGames(finishedDaily(DAY));
  await startWorker();
  expect(await sync.get(null)).toEqual({ settings: 'nonsense', ...packed(finishedDaily(DAY)) });
  expect((await stored(`set-aside:sync:${QUARTER}`)).value.games).toBe('??');
  expect((await status()).findings.damaged).toBe(1);
});

it('names a game past the limits, and neither takes it in nor writes over it', async () => {
  const deep = finishedDaily(YESTERDAY, 3, { later: nested(90) });
  await sync.set(packed(deep));
  await storeGames(finishedDaily(DAY));
  await startWorker();
  expect(await stored(`daily:en:${YESTERDAY}`)).toBeUndefined();
  expect((await status()).findings.overLimits).toEqual([YESTERDAY]);
  expect(await sync.get(null)).toEqual(packed(deep, finishedDaily(DAY)));
});

it('tries a failed write again, less and less often', async () => {
  const set = vi.spyOn(sync, 'set').mockRejectedValue(new Error('MAX_WRITE_OPERATIONS_PER_HOUR'));
  await storeGames(finishedDaily(DAY));
  await startWorker();
  for (const minutes of [1, 2, 4]) {
    expect(await alarms()).toEqual({ 'sync-browser': minutes });
    await pass(minutes * 60);
  }
  set.mockRestore();
  await pass(8 * 60);
  expect(await sync.get(null)).toEqual(packed(finishedDaily(DAY)));
  expect(await status()).toMatchObject({
    failures: 0,
    lastError: { detail: 'MAX_WRITE_OPERATIONS_PER_HOUR' },
  });
  expect(await alarms()).toEqual({});
});

it('sends a game even if the worker is stopped before it can', async () => {
  await startWorker();
  await storeGames(finishedDaily(DAY));
  await pass(0);
  await startWorker();
  expect(await sync.get(null)).toEqual({});
  await pass(30);
  expect(await sync.get(null)).toEqual(packed(finishedDaily(DAY)));
});

it('neither sends nor takes while it is off, and catches up when switched on', async () => {
  await switchBrowserSync(false);
  const { syncBeforeReminder } = await startWorker();
  await storeGames(finishedDaily(DAY));
  await sync.set(packed(finishedDaily(YESTERDAY)));
  await syncBeforeReminder();
  await pass(60);
  expect(await sync.get(null)).toEqual(packed(finishedDaily(YESTERDAY)));
  expect(await stored(`daily:en:${YESTERDAY}`)).toBeUndefined();
  await switchBrowserSync(true);
  await pass(1);
  expect(await sync.get(null)).toEqual(packed(finishedDaily(YESTERDAY), finishedDaily(DAY)));
});
