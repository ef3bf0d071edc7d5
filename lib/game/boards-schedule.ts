import { addDays, daysBetween, type Day } from './calendar';
import { fnv1a } from './hash';
import { BOARDS_KINDS, BOARDS_RULES, type BoardsKind } from './rules';
import { dailyWord, FIRST_DAY } from './schedule';

// A date's words must never change, so neither may anything here. They come from the classic schedule, which is fixed.

/** The classic words that are kept out: those that can still be finished, the day's own and the next 30. */
const DAYS_BEFORE = 2;
const DAYS_AFTER = 30;
/** A day takes 14 words. The others stand in for any that are kept out. */
const WORDS_A_DAY = 16;

/** Stirred, so that like words do not sort together. */
function hashOf(text: string): number {
  const hash = fnv1a(text);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0;
}

/** The days go through the whole list in one order, and then through it again in another. */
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

export function boardsWords(kind: BoardsKind, day: Day, schedule: readonly string[]): string[] {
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
