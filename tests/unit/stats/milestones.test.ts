import { expect, test } from 'vitest';
import {
  endsWholeMonth,
  hasReached,
  MILESTONES,
  milestonesOfDaily,
  progressTowards,
} from '@/lib/stats/milestones';
import { milestoneText } from '@/lib/text/milestones';

const NO_FEATS = { month: false, flawless: false };
const statsOf = (changes) => ({
  played: 9,
  currentStreak: 3,
  maxStreak: 5,
  distribution: [0, 0, 4, 4, 0, 0],
  ...changes,
});

const oneWin = [0, 0, 1, 0, 0, 0];

test.each([
  [4, {}, {}, []],
  [3, { distribution: [0, 0, 0, 0, 0, 0] }, { distribution: oneWin }, ['A first win']],
  [0, { distribution: oneWin }, { distribution: oneWin, played: 100 }, ['100 games played']],
  [2, { currentStreak: 6 }, { currentStreak: 7 }, ['A win in two', '7 days in a row']],
  [1, { currentStreak: 7 }, { currentStreak: 8, played: 101 }, ['A win in one']],
  [4, { currentStreak: 98 }, { currentStreak: 101 }, ['100 days in a row']],
  [4, { currentStreak: 30 }, { currentStreak: 30 }, []],
])('a game of score %i that turns %j into %j reaches %j', (score, before, after, names) => {
  const effect = { score, before: statsOf(before), after: statsOf(after), isMonthWhole: false };
  expect(milestonesOfDaily(effect).map(milestoneText)).toEqual(names);
});

test('only the next milestone of each kind shows progress, and a streak counts from its current length', () => {
  const stats = statsOf({ played: 100, currentStreak: 12, maxStreak: 45 });
  const withProgress = MILESTONES.map((one) => [milestoneText(one), progressTowards(one, stats)]).filter(
    ([, count]) => count !== undefined,
  );
  expect(Object.fromEntries(withProgress)).toEqual({ '100 days in a row': 12, '500 games played': 100 });
});

test('a milestone stays reached', () => {
  const stats = statsOf({ played: 500, maxStreak: 99, distribution: [0, 1, 0, 0, 0, 0] });
  expect(MILESTONES.filter((one) => hasReached(one, stats, NO_FEATS)).map(milestoneText)).toEqual([
    ...[
      'A first win',
      'A win in two',
      '7 days in a row',
      '30 days in a row',
      '100 games played',
      '500 games played',
    ],
  ]);
});

test('a month is whole on its last day, if none was missed', () => {
  const but = (missed) => (day) => day !== missed;
  expect(endsWholeMonth('2028-02-29', but('2028-01-31'))).toBe(true);
  expect(endsWholeMonth('2028-02-28', but(''))).toBe(false);
  expect(endsWholeMonth('2028-02-29', but('2028-02-01'))).toBe(false);
});
