import { addDays, daysBetween, type Day } from './calendar';
import { fnv1a } from './hash';
import { BOARDS_KINDS, BOARDS_RULES, type BoardsKind } from './rules';
import { dailyWord, FIRST_DAY } from './schedule';

// A date's words must never change, so the results of this file must not either.
// The words are drawn from the classic daily's schedule, which is fixed too.

/**
 * A day's boards never use the classic daily's words from 2 days before to 30 days after, which they would give away.
 */
const DAYS_BEFORE = 2;
const DAYS_AFTER = 30;
/**
 * The games of 2, 4 and 8 boards need 14 words a day. The two spare ones replace any that the classic daily rules out.
 */
const WORDS_A_DAY = 16;

/** Mixes the hash's bits further, so that similar words do not sort next to each other. */
function hashOf(text: string): number {
  const hash = fnv1a(text);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0;
}

/**
 * The shuffled list, rotated to begin at this day's words. It is shuffled anew each time that the days have used it up.
 */
function wordsFrom(day: Day, schedule: readonly string[]): string[] {
  const daysARound = Math.floor(schedule.length / WORDS_A_DAY);
  const number = daysBetween(FIRST_DAY, day);
  const round = Math.floor(number / daysARound);
  const order = schedule
    .map((word) => ({ word, rank: hashOf(`${round}:${word}`) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ word }) => word);
  const start = (number - round * daysARound) * WORDS_A_DAY;
  return [...order.slice(start), ...order.slice(0, start)];
}

/** The answers of a day's game on several boards. The games of 2, 4 and 8 boards share no word on one day. */
export function multiBoardAnswersOn(kind: BoardsKind, day: Day, schedule: readonly string[]): string[] {
  const classic = new Set(
    Array.from({ length: DAYS_BEFORE + 1 + DAYS_AFTER }, (_, index) =>
      dailyWord(addDays(day, index - DAYS_BEFORE), schedule),
    ),
  );
  const free = wordsFrom(day, schedule).filter((word) => !classic.has(word));
  for (const smaller of BOARDS_KINDS.slice(0, BOARDS_KINDS.indexOf(kind)))
    free.splice(0, BOARDS_RULES[smaller].boards);
  return free.slice(0, BOARDS_RULES[kind].boards);
}
