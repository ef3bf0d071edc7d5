import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayStateOf, dayProgressOf } from '@/lib/game/archive';
import { addDays } from '@/lib/game/calendar';
import { findRuleViolation, isOnTime } from '@/lib/game/game';
import { countedDailies } from '@/lib/stats/dailies';
import { openersOf, trendOf } from '@/lib/stats/insights';
import { CLASSIC } from '@/lib/game/rules';
import { emptyTally, withResult } from '@/lib/game/tally';
import { dailiesUpTo, finishedDaily, unfinishedDaily } from '../../e2e/support/history';
import { dailyStats, practiceStats } from '../figures';

const NOON = '2026-03-01T12:00:00+00:00';
const streaks = (games, today) => {
  const { currentStreak, maxStreak } = dailyStats(games, today);
  return [currentStreak, maxStreak];
};
const late = (day, tries) =>
  finishedDaily(day, tries, { startedAt: '2026-12-01T09:00:00+00:00', endedAt: '2026-12-01T09:05:00+00:00' });

test('the trend and the openers draw on no daily that is late or dated in the future', () => {
  const games = ['2027-05-01', '2026-03-03', '2026-03-01'].map((day) => finishedDaily(day));
  const counted = countedDailies([...games, late('2026-03-02', 2)], '2026-03-03');
  expect(counted.map(({ date }) => date)).toEqual(['2026-03-01', '2026-03-03']);
});

describe('the daily streak', () => {
  const three = dailiesUpTo('2026-03-03', 3);

  test('is 3 after three wins, 0 once a skipped day can no longer be played, then 1 with a max of 3', () => {
    expect(streaks(three, '2026-03-03')).toEqual([3, 3]);
    expect(streaks(three, '2026-03-04')).toEqual([3, 3]);
    expect(streaks(three, '2026-03-07')).toEqual([3, 3]);
    expect(streaks(three, '2026-03-08')).toEqual([0, 3]);
    expect(streaks([...three, finishedDaily('2026-03-08')], '2026-03-08')).toEqual([1, 3]);
  });

  test('is 0 after a loss today, and stands while today is unfinished', () => {
    expect(streaks([...three, finishedDaily('2026-03-04', 0)], '2026-03-04')).toEqual([0, 3]);
    expect(streaks([...three, unfinishedDaily('2026-03-04')], '2026-03-04')).toEqual([3, 3]);
  });

  test('survives a date that goes back a day', () => expect(streaks(three, '2026-03-02')).toEqual([3, 3]));

  test('is neither mended nor broken by a late game', () => {
    expect(streaks([...three, late('2026-03-04', 2), finishedDaily('2026-03-05')], '2026-03-05')).toEqual([
      1, 3,
    ]);
    expect(dailyStats([...three, late('2026-02-28', 0)], '2026-03-03')).toEqual(
      dailyStats(three, '2026-03-03'),
    );
  });

  test('agrees with a walk through the calendar, in whatever order the games come', () => {
    return fc.assert(
      fc.property(
        fc.array(fc.constantFrom('w', 'w', 'w', 'l', '-'), { minLength: 2, maxLength: 40 }),
        (days) => {
          const today = addDays('2026-02-10', days.length - 1);
          const games = days.flatMap((day, index) =>
            day === '-' ? [] : [finishedDaily(addDays('2026-02-10', index), day === 'w' ? 3 : 0)],
          );
          const text = days.join('');
          const longest = Math.max(...text.split(/[l-]/).map((run) => run.length));
          // The streak is the longest run since the last loss, and since the last day skipped for good.
          const alive = /w*$/.exec(text.slice(0, -4))[0] + text.slice(-4);
          const runs = alive.split('l').at(-1).split('-');
          expect(streaks(games.reverse(), today)).toEqual([
            Math.max(...runs.map((run) => run.length)),
            longest,
          ]);
        },
      ),
    );
  });
});

test.each([
  ['2026-03-01T23:59:59+14:00', '2026-03-04T23:59:59-11:00', true],
  ['2026-03-01T23:59:59+00:00', '2026-03-05T00:00:00+00:00', false],
  ['2026-03-04T23:58:00+00:00', '2026-03-04T23:59:00+00:00', true],
])('the daily of 1 March, played from %s to %s, is on time: %s', (startedAt, endedAt, expected) => {
  expect(isOnTime(finishedDaily('2026-03-01', 3, { startedAt, endedAt }))).toBe(expected);
});

test('the figures count wins, losses and thinned boards', () => {
  const thinned = finishedDaily('2026-03-01', 2, { guesses: [], result: { won: true, guessCount: 2 } });
  expect(
    dailyStats([thinned, finishedDaily('2026-03-02', 0), finishedDaily('2026-03-03', 5)], '2026-03-03'),
  ).toEqual({
    played: 3,
    winRate: 67,
    currentStreak: 1,
    maxStreak: 1,
    distribution: [0, 1, 0, 0, 1, 0],
    averageGuesses: 3.5,
    latestWin: 5,
  });
});

test('practice sums the tallies, and takes its streak from the browser that played last', () => {
  const play = (id, at, results) =>
    results.reduce(
      (tally, tries) => withResult(tally, { won: tries > 0, guessCount: tries || 6 }, false, at),
      emptyTally(id, 'en', 5, at),
    );
  const tallies = [
    play('b', '2026-03-01T12:00:00-05:00', [0, 4]),
    play('a', '2026-03-01T13:00:00+00:00', [3, 3, 3]),
  ];
  expect(practiceStats(tallies)).toMatchObject({
    played: 5,
    winRate: 80,
    currentStreak: 1,
    maxStreak: 3,
    latestWin: 4,
  });
});

test.each([
  [199, 1, 99],
  [1, 299, 1],
  [200, 0, 100],
  [0, 200, 0],
])('%i wins and %i losses show as %i per cent, wherever a rate appears', (wins, losses, rate) => {
  const games = dailiesUpTo('2026-12-01', wins + losses, (index) => (index < wins ? 3 : 0));
  const tally = { ...emptyTally('a', 'en', 5, NOON), wins: [0, 0, wins, 0, 0, 0], losses };
  expect(dailyStats(games, '2026-12-01').winRate).toBe(rate);
  expect(practiceStats([tally]).winRate).toBe(rate);
  expect(openersOf(games, CLASSIC)[0].winRate).toBe(rate);
});

test('the trend covers every game, and counts a loss as 7', () => {
  const games = dailiesUpTo('2026-03-04', 4, (index) => [0, 5, 3, 2][index]);
  expect(trendOf(games, CLASSIC)).toEqual([
    { from: '2026-03-01', to: '2026-03-02', average: 6 },
    { from: '2026-03-03', to: '2026-03-04', average: 2.5 },
  ]);
  expect(trendOf(games.slice(1), CLASSIC)).toEqual([]);
  expect(trendOf(dailiesUpTo('2026-12-01', 300), CLASSIC)).toHaveLength(12);
});

test('openers are ranked by use, each with its record', () => {
  const games = dailiesUpTo('2026-03-04', 4, (index) => [0, 5, 2, 1][index]);
  expect(openersOf(games, CLASSIC)).toEqual([
    { word: 'crane', played: 3, winRate: 67, averageGuesses: 3.5 },
    { word: games[3].answer, played: 1, winRate: 100, averageGuesses: 1 },
  ]);
});

test('the archive tells every kind of day apart', () => {
  const day = '2026-03-01';
  const games = [finishedDaily(day), finishedDaily(day, 0), unfinishedDaily(day), late(day, 3), undefined];
  expect(games.map((game) => dayStateOf(day, game && dayProgressOf(game), '2026-12-20'))).toEqual([
    'won',
    'lost',
    'unfinished',
    'late',
    'unplayed',
  ]);
  expect(dayStateOf(day, 'won', '2026-02-28')).toBe('closed');
});

test.each([
  [{}, undefined],
  [{ answer: 'four' }, 'bad-word'],
  [{ answer: 'crane' }, 'guess-after-win'],
  [{ guesses: Array(7).fill('moist') }, 'too-many-guesses'],
  [{ guesses: [] }, 'no-guesses'],
  [{ guesses: ['moist'] }, 'bad-ending'],
  [{ endedAt: undefined }, 'bad-ending'],
  [{ guesses: [], result: { won: false, guessCount: 3 } }, 'bad-ending'],
])('a won game changed by %j is %s', (changes, expected) => {
  expect(findRuleViolation(finishedDaily('2026-03-01', 3, changes), CLASSIC)).toBe(expected);
});
