import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { addDays } from '@/lib/game/calendar';
import { dailyStats } from '@/lib/game/daily-stats';
import { readStreak } from '@/lib/reminders/streak';
import { finishedDaily, storedDailies, unfinishedDaily } from '../../e2e/support/history';

const TODAY = '2026-12-20';
const OUTCOMES = {
  won: (date) => [finishedDaily(date)],
  lost: (date) => [finishedDaily(date, 0)],
  late: (date) => [finishedDaily(date, 3, { endedAt: `${addDays(date, 2)}T12:00:00+00:00` })],
  begun: (date) => [unfinishedDaily(date)],
  skipped: () => [],
};

test('the streak is that of the statistics, also where wins lie ahead of today', async () => {
  const run = fc.tuple(fc.oneof(fc.nat(3), fc.nat(70)), fc.constantFrom(...Object.keys(OUTCOMES)));
  await fc.assert(
    fc.asyncProperty(
      fc.array(run, { maxLength: 3 }),
      fc.integer({ min: -3, max: 3 }),
      async (runs, ahead) => {
        const outcomes = runs.flatMap(([wins, then]) => [then, ...Array(wins).fill('won')]).reverse();
        const games = outcomes.flatMap((outcome, age) => OUTCOMES[outcome](addDays(TODAY, ahead - age)));
        await fakeBrowser.storage.local.clear();
        await fakeBrowser.storage.local.set(storedDailies(games));
        expect(await readStreak('en', TODAY)).toBe(dailyStats(games, TODAY).currentStreak);
      },
    ),
    { numRuns: 300 },
  );
});
