import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { dailyStats, practiceStats } from '@/lib/game/stats';
import { decode } from '@/lib/storage/record';
import { readBackup } from '@/lib/sync/backup/read';
import { decodeRemote } from '@/lib/sync/browser/items';
import { planWrites } from '@/lib/sync/browser/plan';
import { mergeSnapshots } from '@/lib/sync/snapshot';
import { accountSlot, browserSetupSlot, statusSlot } from '@/lib/sync/state';

const bytesOf = (name) => readFileSync(`tests/fixtures/v1/${name}.json`);
const jsonOf = (name) => JSON.parse(bytesOf(name).toString());

it('opens a version 1 backup whole', () => {
  const { snapshot, leftOut } = readBackup(bytesOf('backup'));
  const { dailies, tallies, settings } = jsonOf('backup');
  expect(leftOut).toEqual([]);
  expect([[...snapshot.dailies.values()], [...snapshot.tallies.values()]]).toEqual([dailies, tallies]);
  expect(Object.fromEntries(snapshot.settings)).toEqual(settings);
  expect(dailyStats(snapshot.dailies.values(), '2026-12-20')).toMatchObject({
    played: 4,
    winRate: 75,
    currentStreak: 2,
  });
  expect(practiceStats([...snapshot.tallies.values()]).played).toBe(7);
});

it('opens version 1 of browser sync as the same history, and would write it the same way', () => {
  const remote = decodeRemote(jsonOf('sync-browser'));
  const { snapshot } = readBackup(bytesOf('backup'));
  expect(mergeSnapshots(...[...remote.items.values()].map((item) => item.content))).toEqual(snapshot);
  expect(planWrites(snapshot, decodeRemote({})).set).toEqual(remote.raw);
});

it('opens version 1 of what a browser keeps about its carriers', () => {
  const fixture = jsonOf('sync-local');
  for (const { key, format } of [
    browserSetupSlot,
    accountSlot,
    statusSlot('browser'),
    statusSlot('webdav'),
  ]) {
    expect({ ...decode(format, fixture[key]).value, version: 1 }).toEqual(fixture[key]);
  }
});
