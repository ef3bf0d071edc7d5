import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { addMonths, daysOfMonth } from '@/lib/game/archive';
import {
  addDays,
  dayNumber,
  dayOf,
  dayOfMoment,
  daysBetween,
  isDay,
  isMoment,
  momentOf,
  nextMidnight,
  weekdayOf,
} from '@/lib/game/calendar';
import { dailyWord, dealPracticeWord, puzzleNumber } from '@/lib/game/schedule';
import { anyDay } from './arbitraries';

afterEach(() => vi.unstubAllEnvs());

test('counting days undoes adding them, and agrees with the platform on weekdays', () => {
  return fc.assert(
    fc.property(anyDay, fc.integer({ min: -5000, max: 5000 }), (day, count) => {
      expect(daysBetween(day, addDays(day, count))).toBe(count);
      expect(weekdayOf(day)).toBe(new Date(day).getUTCDay());
    }),
  );
});

test.each([
  ['Europe/London', '2026-03-29T00:00:00Z', '2026-03-29T23:00:00.000Z'],
  ['Europe/London', '2026-10-24T23:00:00Z', '2026-10-26T00:00:00.000Z'],
  ['America/Santiago', '2026-09-05T12:00:00Z', '2026-09-06T04:00:00.000Z'],
  ['Pacific/Kiritimati', '2026-12-20T10:00:00Z', '2026-12-21T10:00:00.000Z'],
  ['Pacific/Pago_Pago', '2026-12-20T10:59:59Z', '2026-12-20T11:00:00.000Z'],
])('in %s, the midnight after %s is %s', (zone, now, expected) => {
  vi.stubEnv('TZ', zone);
  expect(nextMidnight(new Date(now)).toISOString()).toBe(expected);
});

test.each(['UTC', 'Asia/Kathmandu', 'America/St_Johns', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'in %s, a moment keeps both its instant and its local date',
  (zone) => {
    vi.stubEnv('TZ', zone);
    return fc.assert(
      fc.property(fc.integer({ min: 1.7e9, max: 2.1e9 }), (seconds) => {
        const time = new Date(seconds * 1000);
        const moment = momentOf(time);
        expect(isMoment(moment)).toBe(true);
        expect(Date.parse(moment)).toBe(time.getTime());
        expect(dayOfMoment(moment)).toBe(dayOf(time));
      }),
    );
  },
);

test.each([
  ['0000-01-01', -719_528],
  ['0099-12-31', -683_004],
  ['0100-03-01', -682_944],
  ['1970-01-01', 0],
  ['2000-03-01', 11_017],
  ['2100-03-01', 47_541],
  ['9999-12-31', 2_932_896],
])('%s is day %i', (day, number) => {
  expect(dayNumber(day)).toBe(number);
  expect(addDays('1970-01-01', number)).toBe(day);
});

test('dates that do not exist are refused', () => {
  expect(['2028-02-29', '2026-02-29', '2026-13-01', '2026-04-31', '26-1-1'].filter(isDay)).toEqual([
    '2028-02-29',
  ]);
  expect(['2026-12-20T24:00:00+00:00', '2026-12-20T10:00:00', '2026-12-20'].filter(isMoment)).toEqual([]);
});

test('months are stepped and listed whole', () => {
  return fc.assert(
    fc.property(anyDay, fc.constantFrom(-12, -1, 1, 12), (day, step) => {
      const month = new Date(`${day.slice(0, 8)}01`);
      month.setUTCMonth(month.getUTCMonth() + step);
      expect(addMonths(`${day.slice(0, 8)}01`, step)).toBe(month.toISOString().slice(0, 10));
    }),
  );
  expect(daysOfMonth('2028-02-01')).toHaveLength(29);
});

test('puzzle 1 is 2026-01-01, and the list repeats on both sides of it', () => {
  expect(['2026-01-01', '2026-12-20', '2025-12-31'].map(puzzleNumber)).toEqual([1, 354, 0]);
  const days = ['2025-12-31', '2026-01-01', '2026-01-03', '2026-01-04', '2126-01-01'];
  expect(days.map((day) => dailyWord(day, ['a', 'b', 'c']))).toEqual(['c', 'a', 'c', 'a', 'c']);
});

test('practice repeats no word until the list is used up, nor the last one straight after', () => {
  const answers = [...'abcdef'];
  const chances = fc.array(fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }), {
    minLength: 12,
    maxLength: 12,
  });
  return fc.assert(
    fc.property(chances, (rolls) => {
      let deal = { used: [] };
      const dealt = rolls.map((chance) => (deal = dealPracticeWord(answers, deal.used, chance)).answer);
      expect(dealt.slice(0, 6).sort()).toEqual(answers);
      expect(dealt.slice(6).sort()).toEqual(answers);
      expect(dealt[6]).not.toBe(dealt[5]);
    }),
  );
});
