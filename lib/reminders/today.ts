import { dayOf, type Day } from '../game/calendar';
import type { Language } from '../game/language';
import { classicDaily } from '../game/track';
import { dailiesToday, dailyToday, leftOf, withLongestStreak, type DailyToday } from '../stats/today';
import { readSummary } from '../storage/history/summary-repair';

/** What the toolbar and a notification tell of. */
export interface Today {
  day: Day;
  /** The chosen one. */
  language: Language;
  dailies: DailyToday[];
  left: DailyToday[];
  /** The one that they name and open. It has the longest streak of those left, or else of all. */
  foremost: DailyToday;
  /** That of the chosen language, whether or not the player keeps it. */
  classic: DailyToday;
}

export async function readToday(language: Language, now: Date): Promise<Today> {
  const day = dayOf(now);
  const summary = await readSummary();
  const dailies = dailiesToday(summary, language, day);
  const left = leftOf(dailies);
  const classic = dailyToday(summary, classicDaily(language), day);
  const foremost = withLongestStreak(left) ?? withLongestStreak(dailies) ?? classic;
  return { day, language, dailies, left, foremost, classic };
}
