import { daysBetween, type Day } from './calendar';

export const FIRST_DAY: Day = '2026-01-01';

export function puzzleNumber(day: Day): number {
  return daysBetween(FIRST_DAY, day) + 1;
}

/** The list repeats in both directions, so every date has a word. */
export function dailyWord(day: Day, schedule: readonly string[]): string {
  const count = schedule.length;
  const word = schedule[((daysBetween(FIRST_DAY, day) % count) + count) % count];
  if (!word) throw new Error(`No daily word for ${day}: the date is invalid or the list is empty.`);
  return word;
}

export interface Deal {
  answer: string;
  /** The words dealt since the list was last used up, this one included. */
  used: string[];
}

/** Picks a practice word that has not come up yet. `chance` is in [0, 1). */
export function dealPracticeWord(answers: readonly string[], used: readonly string[], chance: number): Deal {
  const seen = new Set(used);
  const fresh = answers.filter((word) => !seen.has(word));
  const pool = fresh.length > 0 ? fresh : answers.filter((word) => word !== used.at(-1));
  const answer = pool[Math.floor(chance * pool.length)] ?? answers[0];
  if (!answer) throw new Error('No practice word: the list of answers is empty.');
  return { answer, used: fresh.length > 0 ? [...used, answer] : [answer] };
}
