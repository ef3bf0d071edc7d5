import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { dateRangesOf, includesDate, unionOfRanges } from '@/lib/game/date-ranges';

const DAYS = Array.from({ length: 24 }, (_, index) => addDays('2026-12-20', index));
const dates = fc.shuffledSubarray(DAYS.slice(2, -2), { minLength: 1 });

test('ranges hold exactly their dates, and a union those of both', () =>
  fc.assert(
    fc.property(dates, dates, (a, b) => {
      expect(DAYS.filter((day) => includesDate(dateRangesOf(a), day))).toEqual(a.toSorted());
      expect(unionOfRanges(dateRangesOf(a), dateRangesOf(b))).toEqual(dateRangesOf([...a, ...b]));
    }),
  ));
