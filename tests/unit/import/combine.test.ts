import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, dayNumber } from '@/lib/game/calendar';
import { combineRecord, DATED_DAYS, figuresFromScores } from '@/lib/stats/record-scores';
import { gamesInRecord } from '@/lib/stats/records';
import { dailyStats } from '../figures';
import { finishedDaily } from '../../e2e/support/history';
import { recordOf, TODAY } from './samples';

const ago = (days) => addDays(TODAY, -days);
const secondsAt = (days) => Date.parse(`${ago(days)}T12:00:00Z`) / 1000;
/** Takes pairs of a result's age in days and its score. */
const scoresOf = (pairs) => new Map(pairs.map(([age, score]) => [dayNumber(TODAY) - age, score]));
const threes = (count, latest = 0) => scoresOf(Array.from({ length: count }, (_, age) => [latest + age, 3]));
const recordFrom = (scores) => ({
  name: 'Wordle',
  language: 'en',
  savedAt: secondsAt(0),
  ...figuresFromScores(scores),
});
const bring = (record, scores) => combineRecord(record, figuresFromScores(scores), scores);

test.each([
  [
    'wins that follow on',
    [
      [1, 3],
      [0, 4],
      [2, 5],
    ],
    { outcome: 'extends', games: 402, streak: 122 },
  ],
  ['a win after a gap', [[0, 3]], { outcome: 'extends', games: 401, streak: 1 }],
  ['a loss', [[1, 0]], { outcome: 'extends', games: 401, streak: 0 }],
  [
    'results that it covers',
    [
      [2, 6],
      [300, 0],
    ],
    { outcome: 'covered', games: 400, streak: 120 },
  ],
])('a typed record that last won two days ago meets %s', (_, pairs, { outcome, games, streak }) => {
  const combined = bring(recordOf({ lastWin: ago(2) }), scoresOf(pairs));
  expect(combined).toMatchObject({ outcome, figures: { streak, maxStreak: 150 } });
  expect(gamesInRecord(combined.figures)).toBe(games);
});

test('a typed record with no streak covers the days until it was saved', () => {
  const record = recordOf({ streak: 0, lastWin: undefined, savedAt: secondsAt(2) });
  const { figures } = bring(record, threes(10));
  expect(gamesInRecord(figures)).toBe(402);
  expect(figures.streak).toBe(2);
});

test('a longer history takes the place of a few typed games, unless it would cut their streak', () => {
  const typed = recordOf({ wins: [0, 0, 20, 0, 0, 0], losses: 0, streak: 20, maxStreak: 20, lastWin: TODAY });
  expect(bring(typed, threes(40))).toMatchObject({ outcome: 'replaces', figures: { streak: 40 } });
  expect(bring(typed, new Map([...threes(5), ...threes(40, 6)])).outcome).toBe('covered');
});

test.each([
  ['more games', { losses: 11 }, 'replaces'],
  ['a later loss', { losses: 11, streak: 0, lastWin: TODAY }, 'replaces'],
  ['fewer games', { losses: 9 }, 'smaller'],
  ['a shorter best streak', { losses: 11, maxStreak: 149 }, 'smaller'],
  ['a shorter streak to the same day', { streak: 119 }, 'smaller'],
  ['an earlier last win', { lastWin: ago(9) }, 'smaller'],
  ['no streak and no date', { streak: 0, lastWin: undefined }, 'smaller'],
])('figures without dates that have %s', (_, changes, outcome) => {
  expect(combineRecord(recordOf(), recordOf(changes)).outcome).toBe(outcome);
});

test('results with many gaps do not cut a streak that was carried on in Wordish', () => {
  const games = Array.from({ length: 100 }, (_, age) => finishedDaily(ago(age)));
  const shared = scoresOf(Array.from({ length: 50 }, (_, index) => [index * 2, 3]));
  const { figures } = bring(recordOf({ lastWin: ago(100) }), shared);
  expect(dailyStats(games, TODAY, undefined, [figures]).currentStreak).toBe(220);
});

/** A player's true results over this many days, cut into the parts that several chats have of them. */
const partsOf = (days) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(days - 1), fc.constantFrom(0, 2, 3, 3, 4, 6)), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
      selector: ([age]) => age,
    })
    .chain((all) => fc.array(fc.subarray(all, { minLength: 1 }), { minLength: 2, maxLength: 5 }));

test.each([30, DATED_DAYS])(
  'parts of %i days, in any order, add up to what one paste of them all gives',
  (days) =>
    fc.assert(
      fc.property(partsOf(days), ([first, ...others]) => {
        let record = recordFrom(scoresOf(first));
        for (const part of others)
          record = { ...recordFrom(new Map()), ...bring(record, scoresOf(part)).figures };
        expect(record).toEqual(recordFrom(scoresOf([first, ...others].flat())));
      }),
      { numRuns: 300 },
    ),
);

test('over years, a record never shrinks, and never counts a game twice', () =>
  fc.assert(
    fc.property(partsOf(1500), ([first, ...others]) => {
      let record = recordFrom(scoresOf(first));
      for (const part of others) {
        const next = { ...recordFrom(new Map()), ...bring(record, scoresOf(part)).figures };
        expect(gamesInRecord(next)).toBeGreaterThanOrEqual(gamesInRecord(record));
        expect(next.maxStreak).toBeGreaterThanOrEqual(record.maxStreak);
        expect(bring(next, scoresOf(part)).outcome).toBe('covered');
        record = next;
      }
      expect(gamesInRecord(record)).toBeLessThanOrEqual(scoresOf([first, ...others].flat()).size);
    }),
    { numRuns: 300 },
  ));
