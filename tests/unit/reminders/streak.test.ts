import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { addDays } from '@/lib/game/calendar';
import { saveRecord } from '@/lib/import/save';
import { readToday } from '@/lib/reminders/today';
import { finishedDaily, storedDailies, unfinishedDaily } from '../../e2e/support/history';
import { recordOf } from '../import/samples';
import { dailyStats } from '../figures';

const TODAY = '2026-12-20';
const OUTCOMES = {
  won: (date) => [finishedDaily(date)],
  lost: (date) => [finishedDaily(date, 0)],
  late: (date) => [finishedDaily(date, 3, { endedAt: `${addDays(date, 4)}T12:00:00+00:00` })],
  begun: (date) => [unfinishedDaily(date)],
  skipped: () => [],
};

test('the streak is that of the statistics, also with wins ahead of today or in another game', async () => {
  vi.useFakeTimers({ now: new Date(`${TODAY}T15:00:00Z`), toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const run = fc.tuple(fc.oneof(fc.nat(3), fc.nat(70)), fc.constantFrom(...Object.keys(OUTCOMES)));
  await fc.assert(
    fc.asyncProperty(
      fc.array(run, { maxLength: 3 }),
      fc.integer({ min: -3, max: 3 }),
      fc.option(fc.tuple(fc.integer({ min: -4, max: 1 }), fc.nat(80), fc.nat(2), fc.nat(80))),
      async (runs, ahead, elsewhere) => {
        const outcomes = runs.flatMap(([wins, then]) => [then, ...Array(wins).fill('won')]).reverse();
        const games = outcomes.flatMap((outcome, age) => OUTCOMES[outcome](addDays(TODAY, ahead - age)));
        await fakeBrowser.storage.local.clear();
        await fakeBrowser.storage.local.set(storedDailies(games));
        const [days, ...turns] = elsewhere ?? [];
        const records = elsewhere
          ? [recordOf({ lastWin: addDays(TODAY, days), streak: turns[0], runs: turns })]
          : [];
        for (const record of records) await saveRecord(record);
        expect((await readToday('en', new Date())).classic.currentStreak).toBe(
          dailyStats(games, TODAY, undefined, records).currentStreak,
        );
      },
    ),
    { numRuns: 300 },
  );
});
