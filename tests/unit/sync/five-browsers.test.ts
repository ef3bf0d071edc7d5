import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { isRemoved } from '@/lib/game/removal';
import { restartInForce } from '@/lib/stats/restart';
import { quotaBytesOf } from '@/lib/sync/backends/browser/quota';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { variedDailies } from './builders';
import { restartsOf } from './simulation/moves';
import { clocks, FIRST_DAY, scripts, World } from './simulation/world';
import { dailyStats, practiceStats } from '../figures';

function figuresOf(browser, world) {
  const today = new Date(world.time).toISOString().slice(0, 10);
  const restart = restartInForce(restartsOf(browser), today);
  return [
    dailyStats(
      browser.local.dailies.values().filter(({ kind, language }) => kind === 'daily' && language === 'en'),
      today,
      restart,
    ),
    practiceStats(
      [...browser.local.tallies.values()].filter(({ kind }) => kind === 'practice'),
      world.time,
      restart,
    ),
  ];
}

it.each(['browser', 'webdav'])(
  'ends at rest with the same figures and nothing lost, through %s',
  async (backend) => {
    const reached = { removal: 0, restart: 0, replayedDate: 0, boardsRemoval: 0, splitTally: 0 };
    const property = fc.property(clocks, scripts, (skews, script) => {
      const world = new World(backend, skews);
      world.play(script);
      expect(world.settles()).toBe(true);
      const [first] = world.browsers;
      for (const browser of world.browsers) {
        expect(browser.local).toEqual(first.local);
        expect(figuresOf(browser, world)).toEqual(figuresOf(first, world));
      }

      const { dailies, removals, tallies } = first.local;
      const { evasive = [], practice = [] } = Object.groupBy(tallies.values(), ({ kind }) => kind);
      expect(practiceStats(evasive, Infinity, undefined, 20).played).toBe(world.evasiveGames);
      expect(practiceStats(practice).played).toBe(world.practiceGames);
      expect(removals).toEqual(snapshotOf({ removals: world.removals }).removals);
      expect([...dailies].filter(([key, game]) => isRemoved(game, removals.get(key)))).toEqual([]);
      expect(new Set([...dailies.keys(), ...removals.keys()])).toEqual(world.played);
      expect(world.browsers.map(({ unread }) => unread)).toEqual([0, 0, 0, 0, 0]);

      reached.replayedDate += Number([...removals.keys()].some((key) => dailies.has(key)));
      reached.splitTally += Number(practice.some(({ isClosed }) => isClosed));
      reached.boardsRemoval += Number(world.removals.some(({ kind }) => kind !== 'daily'));
      reached.removal += Number(removals.size > 0);
      reached.restart += Number(restartsOf(first).length > 0);
    });
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 150) });
    for (const [what, runs] of Object.entries(reached)) expect(runs, what).toBeGreaterThan(10);
  },
);

it('comes to rest within the quota, when not all fits and whoever knows what', () => {
  const past = variedDailies(addDays(FIRST_DAY, -90), 540).filter((_, index) => index % 2 === 0);
  const shares = fc.array(fc.subarray(past), { minLength: 5, maxLength: 5 });
  // These are small enough for the plan to leave games out, and large enough for each track's last week.
  const quotas = fc.record({
    bytes: fc.integer({ min: 3000, max: 10_000 }),
    bytesPerItem: fc.integer({ min: 1000, max: 1200 }),
    items: fc.integer({ min: 10, max: 40 }),
  });
  const property = fc.property(clocks, scripts, shares, quotas, (skews, script, known, quota) => {
    const world = new World('browser', skews, quota);
    world.browsers.forEach((browser, index) => (browser.local = snapshotOf({ dailies: known[index] })));
    world.play(script);
    expect(world.settles()).toBe(true);
    const sizes = Object.entries(world.server).map(([key, value]) => quotaBytesOf(key, value));
    expect(sizes.reduce((sum, size) => sum + size, 0)).toBeLessThanOrEqual(quota.bytes);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(quota.bytesPerItem);
    expect(sizes.length).toBeLessThanOrEqual(quota.items);
  });
  return fc.assert(property, { numRuns: Number(process.env.RUNS ?? 30) });
});
