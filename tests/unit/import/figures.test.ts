import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { addDays, dayNumber } from '@/lib/game/calendar';
import { LONGEST_NAME } from '@/lib/import/draft';
import { removeRecord, saveRecord } from '@/lib/import/save';
import { figuresFromScores } from '@/lib/stats/record-scores';
import { restartAndRecordsFrom, recordsFrom } from '@/lib/storage/records';
import { read } from '@/lib/storage/transaction';
import { saveRestart, undoRestarts } from '@/lib/storage/restarts';
import { settingsItem } from '@/lib/storage/settings';
import { quotaBytesOf, SYNC_QUOTA } from '@/lib/sync/backends/browser/quota';
import { finishedDaily, unfinishedDaily } from '../../e2e/support/history';
import { recordOf, TODAY } from './samples';
import { dailyStats } from '../figures';

const ago = (days) => addDays(TODAY, -days);
const won = (days) => finishedDaily(ago(days));
const lost = (days) => finishedDaily(ago(days), 0);
const stored = async () => recordsFrom(await read(settingsItem));

afterEach(() => vi.useRealTimers());

test.each([
  ['yesterday', 1, [], 120, 120],
  ['yesterday, after today’s win', 1, [won(0)], 121, 121],
  ['yesterday, after today’s loss', 1, [lost(0)], 0, 120],
  ['today, after today’s win', 0, [won(0)], 120, 120],
  ['today, with today’s game under way', 0, [unfinishedDaily(TODAY)], 120, 120],
  ['today, after today’s loss', 0, [lost(0)], 0, 120],
  ['four days ago', 4, [], 120, 120],
  ['five days ago', 5, [], 0, 120],
  ['five days ago, after today’s win', 5, [won(0)], 1, 120],
  ['three days ago, with wins since', 3, [won(2), won(1)], 122, 122],
  ['yesterday, with a loss here five days ago', 1, [lost(5)], 4, 120],
  ['yesterday, with a win here just before it began', 1, [won(121)], 121, 121],
])('a streak of 120 whose last win was %s', (_, age, games, currentStreak, maxStreak) => {
  const record = recordOf({ lastWin: ago(age), maxStreak: 120 });
  expect(dailyStats(games, TODAY, undefined, [record])).toMatchObject({ currentStreak, maxStreak });
});

test('a record’s games are added to Wordish’s own', () => {
  expect(dailyStats([won(1), lost(9)], TODAY, undefined, [recordOf({ lastWin: TODAY })])).toMatchObject({
    ...{ played: 402, winRate: 97, distribution: [1, 19, 100, 151, 90, 30] },
    ...{ currentStreak: 9, maxStreak: 150, latestWin: 4 },
  });
});

test('with dated results, the streak is what walking back through the days gives', () => {
  const days = fc.array(fc.constantFrom(3, 3, 3, 0, undefined), { minLength: 2, maxLength: 25 });
  const ownDays = fc.array(fc.constantFrom(3, 0, undefined, undefined, undefined), { maxLength: 25 });
  return fc.assert(
    fc.property(days, ownDays, (theirs, ours) => {
      const played = (scores) => [...scores.entries()].filter(([, score]) => score !== undefined);
      const games = played(ours).map(([age, score]) => finishedDaily(ago(age), score));
      const scores = new Map(played(theirs).map(([age, score]) => [dayNumber(TODAY) - age, score]));
      const isWon = (age) => (ours[age] ?? theirs[age]) > 0;
      // A loss there today does not end a run that was last won here.
      const isLostToday = (ours[0] ?? (ours[1] > 0 ? undefined : theirs[0])) === 0;
      const runFrom = (age) => (isWon(age) ? 1 + runFrom(age + 1) : 0);
      // An older run is alive if no day since was lost here, and if it ends here or on the last result there.
      const alive = [2, 3, 4].filter(
        (age) =>
          !isWon(age - 1) &&
          !ours.slice(0, age).includes(0) &&
          (ours[age] > 0 || theirs.findIndex((score) => score !== undefined) === age),
      );
      const walked = Math.max(isLostToday ? 0 : runFrom(0) || runFrom(1), ...alive.map(runFrom));
      const { currentStreak } = dailyStats(games, TODAY, undefined, [
        recordOf({ lastWin: undefined, ...figuresFromScores(scores) }),
      ]);
      expect(currentStreak).toBe(walked);
    }),
    { numRuns: 500 },
  );
});

test('the same game again replaces its record, which can be renamed, removed and brought back', async () => {
  await saveRecord(recordOf());
  await saveRecord(recordOf({ name: 'Reactle' }));
  await saveRecord(recordOf({ name: 'WORDLE', losses: 11 }));
  await saveRecord(recordOf({ name: 'Birdle' }), (await stored())[0]);
  const both = await stored();
  expect(both).toMatchObject([{ name: 'Birdle' }, { name: 'WORDLE', losses: 11 }]);
  await removeRecord(both[0]);
  expect(await stored()).toEqual([both[1]]);
  await saveRecord(both[0], both[0]);
  expect(await stored()).toEqual(both);
});

test('starting again leaves a record behind, and one that is brought after it counts', async () => {
  vi.useFakeTimers({ now: new Date(`${TODAY}T15:00:00Z`), toFake: ['Date'] });
  const counted = async () =>
    restartAndRecordsFrom(await read(settingsItem), TODAY).records.map(({ name }) => name);
  await saveRecord(recordOf());
  await saveRestart();
  await saveRecord(recordOf({ name: 'Reactle' }));
  expect(await counted()).toEqual(['Reactle']);
  await undoRestarts([restartAndRecordsFrom(await read(settingsItem), TODAY).restart?.id]);
  expect(await counted()).toEqual(['Reactle', 'Wordle']);
});

test.each([
  ['every game lost', () => 0],
  ['every other game lost', (age) => (age % 2) * 3],
])('five years with %s fit one item of browser sync', async (_, scoreAt) => {
  const scores = new Map(Array.from({ length: 1826 }, (_, age) => [dayNumber(TODAY) - age, scoreAt(age)]));
  await saveRecord({ name: 'ш'.repeat(LONGEST_NAME), language: 'ru', ...figuresFromScores(scores) });
  expect(await stored()).toHaveLength(1);
  expect(quotaBytesOf('settings', await read(settingsItem))).toBeLessThan(SYNC_QUOTA.bytesPerItem * 0.75);
});
