import { weekdayOf, type Day } from '../game/calendar';
import type { Streak } from '../stats/streak';
import { text } from './catalogue';
import { dateText } from './dates';
import { sentences } from './phrases';

/** A missed day is at most three days back, so its weekday is enough to name it. */
export const missedDayName = (day: Day): string => dateText.weekday(weekdayOf(day), 'long');

/** Asks the player to play the missed days of a streak, and warns if today is the last day for one of them. */
export function catchUpText(streak: Streak & { isLastChance?: boolean }): string {
  return sentences(
    text.catchUp.offer({ count: streak.missedDays.length, streak: streak.currentStreak }),
    streak.isLastChance && text.catchUp.lastChance,
  );
}
