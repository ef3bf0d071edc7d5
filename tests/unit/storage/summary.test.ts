import { omit } from 'es-toolkit';
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { monthOf, dayProgressOf } from '@/lib/game/archive';
import { addDays, dayOf } from '@/lib/game/calendar';
import { removalOf } from '@/lib/game/removal';
import { CLASSIC } from '@/lib/game/rules';
import { classicDaily } from '@/lib/game/track';
import { countFinishedDailies, figuresOf } from '@/lib/stats/figures';
import { restartInForce } from '@/lib/stats/restart';
import { isSummaryValid } from '@/lib/stats/summary';
import { summarise } from '@/lib/stats/summarise';
import { removeRecord, saveRecord } from '@/lib/import/save';
import { playGuess } from '@/lib/moves/guess';
import { startNextGame } from '@/lib/moves/new-game';
import { readHistory } from '@/lib/storage/history/read';
import { restartAndRecordsFrom, recordsFrom } from '@/lib/storage/records';
import { onProblem } from '@/lib/storage/problems';
import { read } from '@/lib/storage/transaction';
import { saveRestart, undoRestarts } from '@/lib/storage/restarts';
import { settingsItem } from '@/lib/storage/settings';
import { summaryItem, parseSummary } from '@/lib/storage/history/summary';
import { serialiseSummary } from '@/lib/storage/history/change';
import { watchSummary, rebuildSummary, readSummary } from '@/lib/storage/history/summary-repair';
import { saveMerged, removeGames } from '@/lib/sync/merge/save';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { answerOn } from '../../e2e/support/project';
import fixture from '../../fixtures/v2/derived.json';
import { recordOf } from '../import/samples';
import { dailyPuzzle, practicePuzzle } from '../puzzles';
import { dailiesUpTo, finishedDaily, plain, storeGames, tallyOf, unfinishedDaily } from '../sync/builders';
import { dailyStats, restartOver } from '../figures';

const { local } = fakeBrowser.storage;
const TODAY = '2026-12-20';
const today = () => dayOf(new Date());
const setToday = (day) => vi.useFakeTimers({ now: new Date(`${day}T15:00:00Z`), toFake: ['Date'] });
const storedSummary = async () => parseSummary(await read(summaryItem));
const readAdjustments = async () => restartAndRecordsFrom(await read(settingsItem), today());
const summaryStats = (summary) => figuresOf(summary, classicDaily('en'), CLASSIC, new Date());
async function readLists() {
  const { dailies, tallies } = await readHistory();
  return {
    dailies: [...dailies.values()],
    tallies: [...tallies.values()],
    records: recordsFrom(await read(settingsItem)),
  };
}
const guess = (puzzle, word, seen) => playGuess({ puzzle, seen, word, difficulty: 'normal' });
const merge = (parts) => saveMerged(snapshotOf(plain(parts)));

afterEach(() => vi.useRealTimers());

async function expectTrue(summary) {
  const { dailies, tallies } = await readLists();
  const { restart, records } = await readAdjustments();
  const shown = dailies.filter(({ date }) => date >= monthOf(today()) || date >= addDays(today(), -6));
  expect(summaryStats(summary)).toMatchObject(plain(dailyStats(dailies, today(), restart, records)));
  expect(countFinishedDailies(summary)).toBe(dailies.filter(({ endedAt }) => endedAt).length);
  expect(shown.map(({ date }) => summary.calendars['daily:en:5'].recent[date])).toMatchObject(
    shown.map(dayProgressOf),
  );
  const withoutCodes = (some) => new Set(some.map((tally) => omit(tally, ['latestGames'])));
  expect(withoutCodes(summary.tallies)).toEqual(withoutCodes(tallies));
}

const offset = fc.oneof(fc.constant(0), fc.integer({ min: -3, max: 4 }), fc.integer({ min: -70, max: 40 }));
const step = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const STEPS = {
  wait: (days) => setToday(addDays(today(), days)),
  win: (days) => guess(dailyPuzzle(addDays(today(), days)), answerOn(addDays(today(), days))),
  miss: (days) => guess(dailyPuzzle(addDays(today(), days)), 'xylyl'),
  sync: (days, count, tries) =>
    merge({ dailies: dailiesUpTo(addDays(today(), days), count, (index) => (index === 0 ? tries : 3)) }),
  tally: (id) => merge({ tallies: [tallyOf(`tally00${id}`, { length: 4 + id })] }),
  async practise() {
    const { game } = await startNextGame(practicePuzzle(5));
    await guess(practicePuzzle(5), game.answer, game);
  },
  async remove(pick) {
    const { dailies } = await readLists();
    if (dailies.length > 0) await removeGames([removalOf(dailies[pick % dailies.length])]);
  },
  restart: saveRestart,
  bring: (name, days, streak, runs) =>
    saveRecord(recordOf({ name, lastWin: addDays(today(), days), streak, maxStreak: streak, runs })),
  unbring: () => removeRecord(recordOf()),
  undo: async () => undoRestarts([(await readAdjustments()).restart?.id]),
};
const anyStep = fc.oneof(
  { weight: 3, arbitrary: step('wait', fc.oneof(fc.constant(1), offset)) },
  { weight: 3, arbitrary: step('win', offset) },
  { weight: 3, arbitrary: step('sync', offset, fc.integer({ min: 1, max: 12 }), fc.nat(6)) },
  ...[step('miss', offset), step('tally', fc.nat(3)), step('practise')],
  ...[step('remove', fc.nat()), step('restart'), step('undo'), step('unbring')],
  {
    weight: 2,
    arbitrary: step(
      'bring',
      fc.constantFrom('Wordle', 'Reactle'),
      offset,
      fc.nat(60),
      fc.option(fc.array(fc.nat(20)), { nil: undefined }),
    ),
  },
);

test('whatever changes history, the summary equals the games’ own figures or knows that it does not hold', async () => {
  const seen = { kept: 0, rebuilt: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(TODAY, '2026-11-30', '2026-12-01'),
      fc.array(fc.tuple(anyStep, fc.boolean()), { maxLength: 25, size: 'max' }),
      async (start, steps) => {
        await local.clear();
        setToday(start);
        await rebuildSummary();
        for (const [[name, ...values], isRepaired] of steps) {
          await STEPS[name](...values);
          const summary = await storedSummary();
          const holds = summary && isSummaryValid(summary, await readAdjustments(), today());
          if (holds || isRepaired) await expectTrue(holds ? summary : await readSummary());
          if (holds || isRepaired) seen[holds ? 'kept' : 'rebuilt'] += 1;
        }
      },
    ),
    { numRuns: 150 },
  );
  expect(Math.min(seen.kept, seen.rebuilt)).toBeGreaterThan(50);
});

test('daily play, the archive and a long absence need no rebuild, and the summary does not grow', async () => {
  setToday(TODAY);
  await storeGames(...dailiesUpTo('2026-12-19', 3650));
  await rebuildSummary();
  const getKeys = vi.spyOn(local, 'getKeys');
  for (const days of [0, ...Array(45).fill(1), 200]) {
    await STEPS.wait(days);
    await STEPS.win(0);
    expect(JSON.stringify(await read(summaryItem)).length).toBeLessThan(2800);
  }
  await STEPS.win(-100);
  await STEPS.practise();
  const summary = await readSummary();
  expect(getKeys).not.toHaveBeenCalled();
  await expectTrue(summary);
  expect(summaryStats(summary)).toMatchObject({ played: 3697, currentStreak: 1, maxStreak: 3696 });
});

test.each([
  ['garbled', () => 'garbled'],
  ['from a newer version', (good) => ({ ...good, version: 99 })],
  ['cut short', (good) => ({ ...good, json: good.json.slice(0, -9) })],
  ['wrong in one figure', (good) => ({ ...good, json: good.json.replace('"losses":0', '"losses":1') })],
])('a summary that is %s is rebuilt, with no notice', async (_, spoil) => {
  setToday(TODAY);
  const heard = vi.fn();
  onProblem(heard);
  await storeGames(...dailiesUpTo('2026-12-19', 60));
  await rebuildSummary();
  await local.set({ summary: spoil((await local.get('summary'))['summary']) });
  await STEPS.win(0);
  await readSummary();
  await expectTrue(await storedSummary());
  expect(heard).not.toHaveBeenCalled();
});

test('a rebuild that a guess overtakes is not stored', async () => {
  setToday(TODAY);
  const { getKeys } = local;
  vi.spyOn(local, 'getKeys').mockImplementationOnce(async () => {
    const keys = await getKeys();
    await STEPS.win(0);
    return keys;
  });
  await rebuildSummary();
  expect(await storedSummary()).toBeUndefined();
  await expectTrue(await readSummary());
});

test('the background mends it after a write or a removal that went past it', async () => {
  setToday(TODAY);
  await rebuildSummary();
  watchSummary();
  const played = async () => (await storedSummary())?.calendars['daily:en:5']?.earlierFinished;
  await storeGames(...dailiesUpTo('2026-03-09', 9));
  await expect.poll(played).toBe(9);
  await local.remove('daily:en:2026-03-05');
  await expect.poll(played).toBe(8);
  await expectTrue(await storedSummary());
});

test('the stored form is that of its version, which must be raised to change it', () => {
  const dailies = [...dailiesUpTo('2026-12-02', 5), finishedDaily('2026-11-20', 0), unfinishedDaily(TODAY)];
  const summary = summarise(
    { dailies, tallies: [tallyOf('7h2m0qzc')] },
    { restart: restartInForce(restartOver([], { dailies: dailies.slice(0, 1) }, 5000), TODAY), records: [] },
    TODAY,
  );
  const { version } = summaryItem.format;
  expect({ ...serialiseSummary(summary), version }).toEqual({
    ...fixture.summary,
    stamp: expect.any(String),
  });
});
