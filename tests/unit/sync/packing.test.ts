import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { removalOf } from '@/lib/game/removal';
import { contentOf as contentOfRemote, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { quotaBytesOf } from '@/lib/sync/backends/browser/quota';
import { thinnedToResult } from '@/lib/sync/merge/daily-fields';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import {
  anyGames,
  finishedDaily,
  plain,
  snapshotsOf,
  tenBrowsers,
  unfinishedDaily,
  variedDailies,
} from './builders';

const DAY = '2026-12-20';
const QUARTER = 'daily:en:2026-q4';
const planFor = (known, raw = {}) => planWrites(known, decodeSyncStorage(raw));
const contentOf = (raw) => contentOfRemote(decodeSyncStorage(plain(raw)));
const sizesOf = (raw) => Object.entries(raw).map(([key, value]) => quotaBytesOf(key, value));
const totalOf = (raw) => sizesOf(raw).reduce((sum, size) => sum + size, 0);

it('gives back exactly what was packed, and then has nothing to write', () => {
  const property = fc.property(snapshotsOf(anyGames, 12), (snapshot) => {
    const { set } = planFor(snapshot);
    expect(contentOf(set)).toEqual(snapshot);
    expect(planFor(contentOf(set), set)).toEqual({
      set: {},
      remove: [],
      thinned: expect.any(Number),
      omitted: 0,
    });
  });
  return fc.assert(property, { numRuns: 500 });
});

it('notices any changed, lost or moved character', () => {
  const item = planFor(snapshotOf({ dailies: variedDailies(DAY, 8) })).set[QUARTER];
  [...item.games].forEach((digit, index) => {
    const changed = item.games.slice(0, index) + (digit === 'A' ? 'B' : 'A') + item.games.slice(index + 1);
    for (const games of [changed, item.games.slice(0, index)]) {
      expect(decodeSyncStorage({ [QUARTER]: { ...item, games } }).damaged).toEqual([QUARTER]);
    }
  });
  expect(decodeSyncStorage({ 'daily:en:2026-q3': item }).damaged).toEqual(['daily:en:2026-q3']);
});

describe('the quota', () => {
  const settings = { theme: { value: 'dark', changedAt: 1_797_768_000_123 } };
  const historyOf = (years) =>
    snapshotOf({ dailies: variedDailies(DAY, years * 365), tallies: tenBrowsers(), settings });

  it('holds ten years and ten browsers whole', () => {
    const plan = planFor(historyOf(10));
    expect(plan).toMatchObject({ thinned: 0, omitted: 0 });
    expect(totalOf(plan.set)).toBeLessThanOrEqual(102_400);
  });

  it('thins the oldest boards of fifteen years, and keeps every result', () => {
    const history = historyOf(15);
    const plan = planFor(history);
    const sent = contentOf(plan.set);
    const games = [...history.dailies.keys()].map((key) => sent.dailies.get(key));
    expect(totalOf(plan.set)).toBeLessThanOrEqual(102_400);
    expect(games.map(thinnedToResult)).toEqual([...history.dailies.values()].map(thinnedToResult));
    expect(plan).toMatchObject({ thinned: games.filter((game) => game.result).length, omitted: 0 });
    expect(games.slice(100, 2000).every((game) => game.result)).toBe(true);
    expect(games.slice(-1500).some((game) => game.result)).toBe(false);
    expect(planFor(sent, plan.set).set).toEqual({});
  });

  it('leaves out the oldest of a century, and keeps recent boards and tallies', () => {
    const history = historyOf(100);
    const plan = planFor(history);
    const sent = contentOf(plan.set);
    expect(totalOf(plan.set)).toBeLessThanOrEqual(102_400);
    expect(plan.omitted).toBe(36_500 - sent.dailies.size);
    expect(sent.dailies.size).toBeGreaterThan(18 * 365);
    expect(sent.dailies.get(`daily:en:${DAY}`)).toEqual(history.dailies.get(`daily:en:${DAY}`));
    expect(sent.tallies).toEqual(history.tallies);
    expect(planFor(sent, plan.set).set).toEqual({});
  });

  it('sends boards without unknown fields that would burst an item', () => {
    const game = unfinishedDaily(DAY);
    const { set } = planFor(snapshotOf({ dailies: [{ ...game, note: '<'.repeat(1400) }] }));
    expect([...contentOf(set).dailies.values()]).toEqual([game]);
  });

  it('holds a whole quarter that was removed and played again', () => {
    const dailies = variedDailies('2027-12-31', 92);
    const removals = variedDailies('2027-12-31', 92, 2).map(removalOf);
    expect(contentOf(planFor(snapshotOf({ dailies, removals })).set)).toEqual(
      snapshotOf({ dailies, removals }),
    );
  });

  it('leaves room for what a newer version wrote', () => {
    const raw = Object.fromEntries([1, 2, 3].map((index) => [`later:${index}`, 'x'.repeat(8000)]));
    const plan = planFor(historyOf(10), raw);
    expect(plan.remove).toEqual([]);
    expect(totalOf({ ...raw, ...plan.set })).toBeLessThanOrEqual(102_400);
  });
});

it('keeps the unknown fields of an item when it rewrites it', () => {
  const known = (days, changedAt) =>
    snapshotOf({
      dailies: days.map((day) => finishedDaily(day)),
      settings: { theme: { value: 'dark', changedAt } },
    });
  const raw = planFor(known(['2026-12-19'], 1)).set;
  for (const item of Object.values(raw)) item.later = [1];
  expect(planFor(known(['2026-12-19'], 1), raw).set).toEqual({});
  expect(planFor(known(['2026-12-19', DAY], 2), raw).set).toMatchObject({
    [QUARTER]: { later: [1] },
    settings: { later: [1] },
  });
});
