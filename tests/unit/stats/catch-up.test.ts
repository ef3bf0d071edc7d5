import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, daysBetween } from '@/lib/game/calendar';
import { wasPlayedLate } from '@/lib/game/game';
import { CLASSIC } from '@/lib/game/rules';
import { classicDaily } from '@/lib/game/track';
import { figuresOf } from '@/lib/stats/figures';
import { summarise, updateSummary } from '@/lib/stats/summarise';
import { dailiesUpTo, finishedDaily, unfinishedDaily } from '../../e2e/support/history';
import { recordOf } from '../import/samples';

const FRIDAY = '2026-12-18';
const [SATURDAY, SUNDAY, MONDAY, TUESDAY, WEDNESDAY] = [1, 2, 3, 4, 5].map((days) => addDays(FRIDAY, days));
const noonOf = (day) => `${day}T12:00:00+00:00`;
const playedOn = (day, date, tries = 3) =>
  finishedDaily(date, tries, { startedAt: noonOf(day), endedAt: noonOf(day) });

const summaryOf = (dailies, today, records = []) => summarise({ dailies, tallies: [] }, { records }, today);
const figuresOn = (today, dailies, records = []) =>
  figuresOf(summaryOf(dailies, today, records), classicDaily('en'), CLASSIC, new Date(noonOf(today)));

test.each([
  ['on Saturday', SATURDAY, [], 30, []],
  ['on Monday', MONDAY, [], 30, [SATURDAY, SUNDAY]],
  ['on Tuesday', TUESDAY, [], 30, [SATURDAY, SUNDAY, MONDAY]],
  ['on Wednesday', WEDNESDAY, [], 0, []],
  ['with Saturday begun', MONDAY, [unfinishedDaily(SATURDAY)], 30, [SATURDAY, SUNDAY]],
  ['with Saturday caught up', MONDAY, [playedOn(MONDAY, SATURDAY)], 31, [SUNDAY]],
  ['with Sunday caught up first', MONDAY, [playedOn(MONDAY, SUNDAY)], 30, [SATURDAY]],
  ['with only today won', MONDAY, [finishedDaily(MONDAY)], 30, [SATURDAY, SUNDAY]],
  ['with all three won', MONDAY, [SATURDAY, SUNDAY, MONDAY].map((day) => playedOn(MONDAY, day)), 33, []],
  ['with Sunday lost', MONDAY, [playedOn(MONDAY, SUNDAY, 0)], 0, []],
  ['with today lost', MONDAY, [finishedDaily(MONDAY, 0)], 0, []],
  ['once the offer has lapsed', WEDNESDAY, [finishedDaily(MONDAY), finishedDaily(TUESDAY)], 2, []],
])(
  'a streak of 30 up to Friday, here or in another game, %s',
  (_, today, games, currentStreak, missedDays) => {
    const expected = { currentStreak, missedDays };
    expect(figuresOn(today, [...dailiesUpTo(FRIDAY, 30), ...games])).toMatchObject(expected);
    expect(figuresOn(today, games, [recordOf({ lastWin: FRIDAY, streak: 30 })])).toMatchObject(expected);
  },
);

test('a streak of one stays alive, and its missed days are not offered', () => {
  expect(figuresOn(MONDAY, [finishedDaily(FRIDAY)])).toMatchObject({ currentStreak: 1, missedDays: [] });
});

test('a streak that the other game has ended is not brought back', () => {
  const lostSince = recordOf({ lastWin: FRIDAY, streak: 0, runs: [30] });
  expect(figuresOn(MONDAY, [], [lostSince])).toMatchObject({ currentStreak: 0, missedDays: [] });
  const begunAgain = recordOf({ lastWin: SUNDAY, streak: 1, runs: [1, 1, 30] });
  expect(figuresOn(MONDAY, [], [begunAgain])).toMatchObject({ currentStreak: 1, missedDays: [] });
});

test('no day before the first puzzle is offered, since it cannot be opened', () => {
  const record = recordOf({ lastWin: '2025-12-30' });
  expect(figuresOn('2026-01-02', [], [record])).toMatchObject({ currentStreak: 0, missedDays: [] });
});

test('a loss while catching up counts as a loss, and does not undo that date’s win in another game', () => {
  const figures = figuresOn(MONDAY, [playedOn(MONDAY, SATURDAY, 0)], [recordOf({ lastWin: SUNDAY })]);
  expect(figures.played).toBe(401);
  expect(figures.currentStreak).toBe(120);
});

test('the summary is rebuilt when an old loss turns out to have been played on its own date', () => {
  const before = playedOn('2026-03-02', '2026-03-01', 0);
  const change = { dailies: [{ before, after: finishedDaily('2026-03-01', 0) }], tallies: [] };
  expect(updateSummary(summaryOf([before], MONDAY), change, MONDAY)).toBeUndefined();
});

test.each([
  [SATURDAY, SATURDAY, false],
  [SATURDAY, TUESDAY, false],
  [SATURDAY, WEDNESDAY, true],
  [SUNDAY, SUNDAY, true],
])('Saturday’s game, played from %s to %s, is shared as played late: %s', (begun, ended, expected) => {
  const game = finishedDaily(SATURDAY, 3, { startedAt: noonOf(begun), endedAt: noonOf(ended) });
  expect(wasPlayedLate(game)).toBe(expected);
});

/**
 * The streaks that version 1.2 showed. A game counted only if it was begun on its date and finished by the next, and
 * only yesterday's game could still save a streak. Each day is given by its age, so today is 0.
 */
function streaksBeforeCatchingUp(games, records) {
  const begunOnTime = games.filter(({ begunAfter }) => begunAfter === 0);
  const own = new Map(
    begunOnTime.filter(({ endedAfter }) => endedAfter <= 1).map((one) => [one.age, one.tries]),
  );
  const elsewhere = records.flatMap(({ age, runs }) =>
    runs
      .flatMap((length, turn) => Array(length).fill(turn % 2 === 0))
      .flatMap((isWin, back) => (isWin ? [age + back] : [])),
  );
  const isWon = (age) => (own.has(age) ? own.get(age) > 0 : elsewhere.includes(age));
  const runFrom = (age) => (isWon(age) ? 1 + runFrom(age + 1) : 0);
  const liveFrom = (age) =>
    own.has(age) || records.some((one) => one.streak > 0 && one.age <= age) ? runFrom(age) : 0;
  const isSavable =
    !isWon(1) && begunOnTime.some(({ age, endedAfter }) => age === 1 && endedAfter === undefined);
  return {
    currentStreak: own.get(0) === 0 ? 0 : (isSavable && liveFrom(2)) || liveFrom(0) || liveFrom(1),
    maxStreak: Math.max(0, ...[...own.keys(), ...elsewhere].map(runFrom)),
  };
}

test('no streak, current or best, is shorter than it was before days could be caught up', async () => {
  const day = fc.record({
    tries: fc.constantFrom(3, 3, 3, 0),
    begunAfter: fc.constantFrom(0, 0, 0, 1, 2, 3, 4),
    took: fc.constantFrom(0, 0, 0, 0, 1, 2, 4, 99),
  });
  const days = fc.array(fc.noBias(fc.option(day, { freq: 4 })), { maxLength: 50, size: 'max' });
  const record = fc.record({
    age: fc.nat(5),
    runs: fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 3 }),
    hasLostSince: fc.constantFrom(false, false, true),
  });
  let lengthened = 0;
  await fc.assert(
    fc.property(days, fc.array(record, { maxLength: 2 }), fc.nat(40), (written, brought, offset) => {
      const today = addDays('2026-12-01', offset);
      // Nothing has happened after today: a game that would end later is still under way.
      const games = written.flatMap((one, age) => {
        if (!one || one.begunAfter > age) return [];
        const endedAfter = one.begunAfter + one.took;
        return [{ ...one, age, endedAfter: endedAfter <= age ? endedAfter : undefined }];
      });
      const records = brought.map((one) => ({ ...one, streak: one.hasLostSince ? 0 : one.runs[0] }));
      const dailies = games.map(({ age, tries, begunAfter, endedAfter }) => {
        const date = addDays(today, -age);
        const startedAt = noonOf(addDays(date, begunAfter));
        return endedAfter === undefined
          ? unfinishedDaily(date, ['tares'], { startedAt })
          : finishedDaily(date, tries, { startedAt, endedAt: noonOf(addDays(date, endedAfter)) });
      });
      const imported = records.map(({ age, runs, streak }) =>
        recordOf({ lastWin: addDays(today, -age), runs, streak, maxStreak: 0 }),
      );

      const before = streaksBeforeCatchingUp(games, records);
      const now = figuresOn(today, dailies, imported);
      expect(now.currentStreak).toBeGreaterThanOrEqual(before.currentStreak);
      expect(now.maxStreak).toBeGreaterThanOrEqual(before.maxStreak);
      expect(now.maxStreak).toBeGreaterThanOrEqual(now.currentStreak);
      for (const missed of now.missedDays) expect(daysBetween(missed, today)).toBeOneOf([1, 2, 3]);
      if (now.currentStreak > before.currentStreak) lengthened += 1;
    }),
    { numRuns: 1000 },
  );
  expect(lengthened).toBeGreaterThan(100);
});
