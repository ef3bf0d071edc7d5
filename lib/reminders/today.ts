import { dayOf, type Day } from '../game/calendar';
import type { Language } from '../game/language';
import { classicDaily } from '../game/track';
import {
  dailiesToday,
  dailyToday,
  unfinishedDailies,
  dailyWithLongestStreak,
  type DailyToday,
} from '../stats/today';
import { readSummary } from '../storage/history/summary-repair';

/** The state of today's dailies, as the toolbar icon and notifications need it. */
export interface Today {
  day: Day;
  /** The word language chosen in Settings. */
  language: Language;
  dailies: DailyToday[];
  /** The dailies that still have a game to play. */
  left: DailyToday[];
  /**
   * The daily that the tooltip and a notification name: the unfinished one with the longest streak. If all are
   * finished, it is the one with the longest streak.
   */
  featured: DailyToday;
  /** The classic daily of the chosen language, even if the player does not play it regularly. */
  classic: DailyToday;
}

export async function readToday(language: Language, now: Date): Promise<Today> {
  const day = dayOf(now);
  const summary = await readSummary();
  const dailies = dailiesToday(summary, language, day);
  const left = unfinishedDailies(dailies);
  const classic = dailyToday(summary, classicDaily(language), day);
  const featured = dailyWithLongestStreak(left) ?? dailyWithLongestStreak(dailies) ?? classic;
  return { day, language, dailies, left, featured, classic };
}
