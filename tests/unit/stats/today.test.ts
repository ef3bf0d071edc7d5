import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { summarise } from '@/lib/stats/summarise';
import { dailiesToday } from '@/lib/stats/today';
import { finishedDaily, unfinishedDaily } from '../../e2e/support/history';
import { boardsDaily, MISSES } from '../../e2e/support/variants';
import { recordOf } from '../import/samples';

const later = (date, days) => `${addDays(date, days)}T12:00:00+00:00`;

/** A day is written as won (W), lost (X), begun (B), won a day later (c), won too late (l) or skipped (.). */
function gameOf(id, date, day) {
  const [kind, language] = id.split(':');
  const playedAt = 'cl'.includes(day) && later(date, day === 'c' ? 1 : 4);
  const changes = { language, ...(playedAt && { startedAt: playedAt, endedAt: playedAt }) };
  if (kind === 'boards-2')
    return boardsDaily(
      kind,
      date,
      { W: [0, 1], c: [0, 1], l: [0, 1], X: MISSES.slice(0, 7) }[day] ?? [0],
      changes,
    );
  return day === 'B'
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
  const summary = summarise({ dailies, tallies: [] }, adjustments, today);
  const { listed, regular } = dailiesToday(summary, chosen, today);
  return listed.map((daily) => ({
    id: `${daily.track.kind}:${daily.track.language}`,
    progress: daily.progress,
    currentStreak: daily.currentStreak,
    datesLeft: daily.datesLeft,
    isRegular: regular.includes(daily),
  }));
}

test.each([
  ['with no regular daily, the classic one is listed', { 'daily:de': 'W..' }, ['daily:en']],
  [
    'one finished yesterday is listed too',
    { 'daily:de': 'X.', 'boards-2:en': 'B.' },
    ['daily:en', 'daily:de'],
  ],
  ['a streak of two takes its place', { 'daily:de': 'WW.' }, ['daily:de']],
  ['so do two of the last seven days, won or lost', { 'boards-2:en': 'X..W...' }, ['boards-2:en']],
  ['the eighth day is too far back', { 'boards-2:en': 'W...W...' }, ['daily:en']],
  ['games played too late do not make it regular', { 'boards-2:en': 'll.W..' }, ['daily:en']],
  [
    'one begun today is listed too',
    { 'daily:de': 'B', 'boards-2:en': 'X' },
    ['daily:en', 'boards-2:en', 'daily:de'],
  ],
])('%s', (_, tracks, ids) => {
  expect(listOf(tracks).map(({ id }) => id)).toEqual(ids);
});

test('a restart ends the streaks and leaves a daily regular, and a record’s streak makes one regular', () => {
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
    .string({ unit: fc.constantFrom(...'WWWXBcl..'), maxLength: 12 })
    .filter((all) => !/(c|l.{0,3})$/.test(all));
  return fc.assert(
    fc.property(fc.tuple(...ids.map(() => days)), fc.nat(70), (all, offset) => {
      const today = addDays('2026-12-01', offset);
      const rows = all.map((written, index) => {
        const days = written.padStart(8, '.').replaceAll('c', 'W');
        const alive = (/W*$/.exec(days.slice(0, -4))[0] + days.slice(-4)).split('X').at(-1);
        const currentStreak = Math.max(...alive.split(/[B.]/).map((run) => run.length));
        // The missed days are those after the oldest run of two or more.
        const missed = [...(/WW.*/.exec(alive)?.[0] ?? '').slice(0, -1)].flatMap((day, place, since) =>
          day === 'W' ? [] : [addDays(today, place - since.length)],
        );
        return {
          row: {
            id: ids[index],
            progress: { W: 'won', X: 'lost', B: 'begun' }[days.at(-1)] ?? 'new',
            currentStreak,
            datesLeft: /[WX]$/.test(days) ? missed : [...missed, today],
            isRegular: currentStreak >= 2 || /[WX].*[WX]/.test(days.slice(-7)),
          },
          isPlayedLately: /([WX].|[^.])$/.test(days),
        };
      });
      rows[0].row.isRegular ||= !rows.some(({ row }) => row.isRegular);
      expect(listOf(Object.fromEntries(ids.map((id, index) => [id, all[index]])), { today })).toEqual(
        rows.filter(({ row, isPlayedLately }) => row.isRegular || isPlayedLately).map(({ row }) => row),
      );
    }),
    { numRuns: 300 },
  );
});
