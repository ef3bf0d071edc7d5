import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { summarise } from '@/lib/stats/summarise';
import { dailiesToday } from '@/lib/stats/today';
import { finishedDaily, unfinishedDaily } from '../../e2e/support/history';
import { boardsDaily, MISSES } from '../../e2e/support/variants';
import { recordOf } from '../import/samples';

const later = (date, days) => `${addDays(date, days)}T12:00:00+00:00`;

/** A day is written as won, lost, begun, played late, begun late or skipped. */
function gameOf(id, date, day) {
  const [kind, language] = id.split(':');
  const changes = { language, ...('lb'.includes(day) && { startedAt: later(date, 1) }) };
  if (day === 'l') changes.endedAt = later(date, 1);
  if (kind === 'boards-2')
    return boardsDaily(kind, date, { W: [0, 1], l: [0, 1], X: MISSES.slice(0, 7) }[day] ?? [0], changes);
  return 'Bb'.includes(day)
    ? unfinishedDaily(date, ['tares'], changes)
    : finishedDaily(date, day === 'X' ? 0 : 2, changes);
}

/** Each track's days end with today. */
function listOf(tracks, { today = '2026-12-20', chosen = 'en', adjustments = { records: [] } } = {}) {
  const dailies = Object.entries(tracks).flatMap(([id, days]) =>
    [...days].flatMap((day, index) =>
      day === '.' ? [] : [gameOf(id, addDays(today, index + 1 - days.length), day)],
    ),
  );
  return dailiesToday(summarise({ dailies, tallies: [] }, adjustments, today), chosen, today).map(
    ({ track, progress, currentStreak, savableStreak, due }) => ({
      id: `${track.kind}:${track.language}`,
      progress,
      currentStreak,
      savableStreak,
      due,
    }),
  );
}

test.each([
  ['with no habit, the chosen language stands in', { 'daily:de': 'W.' }, ['daily:en']],
  ['a streak of two takes its place', { 'daily:de': 'WW.' }, ['daily:de']],
  ['so do two of the last seven days, won or lost', { 'boards-2:en': 'X..W...' }, ['boards-2:en']],
  ['the eighth day is too far back', { 'boards-2:en': 'W...W...' }, ['daily:en']],
  ['late games make no habit', { 'boards-2:en': 'llW.' }, ['daily:en']],
  [
    'one begun today is listed too',
    { 'daily:de': 'B', 'boards-2:en': 'X' },
    ['daily:en', 'boards-2:en', 'daily:de'],
  ],
])('%s', (_, tracks, ids) => {
  expect(listOf(tracks).map(({ id }) => id)).toEqual(ids);
});

test('a restart ends the streaks and keeps the habit, and a record’s streak is one', () => {
  const dates = { from: '2026-12-18', runs: [3] };
  const restart = { entries: [{ kind: 'daily', language: 'de', dates }] };
  expect(listOf({ 'daily:de': 'WWW' }, { adjustments: { restart, records: [] } })).toMatchObject([
    { id: 'daily:de', progress: 'won', currentStreak: 0 },
  ]);
  const records = [{ ...recordOf({ lastWin: '2026-12-19', streak: 30 }), language: 'fr' }];
  expect(listOf({}, { adjustments: { records } })).toMatchObject([{ id: 'daily:fr', currentStreak: 30 }]);
});

test('on any date, the list is what the days say', () => {
  const ids = ['daily:en', 'boards-2:en', 'daily:de', 'boards-2:de'];
  const days = fc
    .string({ unit: fc.constantFrom(...'WWWXBlb..'), maxLength: 12 })
    .filter((all) => !/[lb]$/.test(all));
  const runOf = (all) => /W*$/.exec(all)[0].length;
  return fc.assert(
    fc.property(fc.tuple(...ids.map(() => days)), fc.nat(70), (all, offset) => {
      const today = addDays('2026-12-01', offset);
      const rows = all.map((written, index) => {
        const days = written.padStart(8, '.');
        const isLost = days.endsWith('X');
        const currentStreak = isLost ? 0 : runOf(days) || runOf(days.slice(0, -1));
        const savableStreak = days.at(-2) === 'B' && !isLost ? runOf(days.slice(0, -2)) : 0;
        const progress = { W: 'won', X: 'lost', B: 'begun' }[days.at(-1)] ?? 'new';
        const dueToday = /[WX]$/.test(days) ? undefined : today;
        return {
          row: {
            id: ids[index],
            progress,
            currentStreak,
            savableStreak,
            due: savableStreak ? addDays(today, -1) : dueToday,
          },
          isKept: Math.max(currentStreak, savableStreak) >= 2 || /[WX].*[WX]/.test(days.slice(-7)),
        };
      });
      rows[0].isKept ||= !rows.some(({ isKept }) => isKept);
      expect(listOf(Object.fromEntries(ids.map((id, index) => [id, all[index]])), { today })).toEqual(
        rows.filter(({ isKept, row }) => isKept || row.progress !== 'new').map(({ row }) => row),
      );
    }),
    { numRuns: 300 },
  );
});
