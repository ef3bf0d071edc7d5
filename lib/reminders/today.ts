import { dayOf, type Day } from '../game/calendar';
import type { Language } from '../game/language';
import { classicDaily } from '../game/track';
import {
  dailiesToday,
  dailyToday,
  unfinishedDailies,
  mostUrgentDaily,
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
  /** The regular dailies among them. A mode that the player only tried gets no notification. */
  regularLeft: DailyToday[];
  /**
   * The daily that the tooltip and a notification name. It is the most urgent one that is left, a regular one if
   * possible. If all are finished, it is the one with the longest streak.
   */
  featured: DailyToday;
  /** The classic daily of the chosen language, even if the player does not play it regularly. */
  classic: DailyToday;
}

export async function readToday(language: Language, now: Date): Promise<Today> {
  const day = dayOf(now);
  const summary = await readSummary();
  const { listed: dailies, regular } = dailiesToday(summary, language, day);
  const left = unfinishedDailies(dailies);
  const classic = dailyToday(summary, classicDaily(language), day);
  const regularLeft = unfinishedDailies(regular);
  const featured =
    mostUrgentDaily(regularLeft) ?? mostUrgentDaily(left) ?? mostUrgentDaily(dailies) ?? classic;
  return { day, language, dailies, left, regularLeft, featured, classic };
}
