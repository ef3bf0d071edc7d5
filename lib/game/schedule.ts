import { daysBetween, type Day } from './calendar';

/** The date of puzzle number 1. */
export const FIRST_DAY: Day = '2026-01-01';

export function puzzleNumber(day: Day): number {
  return daysBetween(FIRST_DAY, day) + 1;
}

/** The answer for a date. The schedule repeats before its start and after its end, so every date has a word. */
export function dailyWord(day: Day, schedule: readonly string[]): string {
  const count = schedule.length;
  const word = schedule[((daysBetween(FIRST_DAY, day) % count) + count) % count];
  if (!word) throw new Error(`No daily word for ${day}: the date is invalid or the list is empty.`);
  return word;
}

export interface PracticeWordPick {
  answer: string;
  /** The words that have come up since the list was last used up, including this one. */
  used: string[];
}

/** Picks a practice word that has not come up yet. `chance` is a random number from 0 up to 1. */
export function dealPracticeWord(
  answers: readonly string[],
  used: readonly string[],
  chance: number,
): PracticeWordPick {
  const seen = new Set(used);
  const fresh = answers.filter((word) => !seen.has(word));
  const pool = fresh.length > 0 ? fresh : answers.filter((word) => word !== used.at(-1));
  const answer = pool[Math.floor(chance * pool.length)] ?? answers[0];
  if (!answer) throw new Error('No practice word: the list of answers is empty.');
  return { answer, used: fresh.length > 0 ? [...used, answer] : [answer] };
}
