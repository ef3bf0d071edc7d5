import { expect, test } from 'vitest';
import { endsWholeMonth, hasReached, MILESTONES, milestonesOfLatestDaily } from '@/lib/stats/milestones';
import { milestoneText } from '@/lib/text/milestones';

const NO_FEATS = { month: false, flawless: false };
const statsOf = (changes) => ({
  played: 9,
  currentStreak: 3,
  maxStreak: 5,
  distribution: [0, 0, 4, 4, 0, 0],
  ...changes,
});

test.each([
  [4, {}, {}, []],
  [3, { distribution: [0, 0, 1, 0, 0, 0] }, {}, ['A first win']],
  [0, { distribution: [0, 0, 1, 0, 0, 0], played: 100 }, {}, ['100 games played']],
  [2, { currentStreak: 7 }, {}, ['A win in two', '7 days in a row']],
  [1, { currentStreak: 8, played: 101 }, {}, ['A win in one']],
  [3, {}, { month: true, flawless: true }, ['A flawless game', 'A month without a gap']],
])('a game of score %i, with %j and %j, reaches %j', (score, stats, feats, names) => {
  expect(
    milestonesOfLatestDaily(score, statsOf(stats), { ...NO_FEATS, ...feats }).map(milestoneText),
  ).toEqual(names);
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
  expect([
    endsWholeMonth('2028-02-29', but('2028-01-31')),
    endsWholeMonth('2028-02-28', but('')),
    endsWholeMonth('2028-02-29', but('2028-02-01')),
  ]).toEqual([true, false, false]);
});
