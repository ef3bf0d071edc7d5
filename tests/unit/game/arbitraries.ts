import * as fc from 'fast-check';
import { addDays } from '@/lib/game/calendar';

/** Few letters, so that repeats and matches are common. */
const wordOf = (length) =>
  fc.string({ unit: fc.constantFrom(...'abcde'), minLength: length, maxLength: length });

export const position = fc.integer({ min: 4, max: 7 }).chain((length) =>
  fc.record({
    answer: wordOf(length),
    guesses: fc.array(wordOf(length), { maxLength: 5 }),
    next: wordOf(length),
  }),
);

export const anyDay = fc.integer({ min: -40_000, max: 80_000 }).map((count) => addDays('2026-01-01', count));
