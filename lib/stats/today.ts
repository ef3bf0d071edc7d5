import type { Played } from '../game/archive';
import { addDays, type Day } from '../game/calendar';
import type { Language } from '../game/language';
import { classicDaily, trackFromKey, trackKey, type Track } from '../game/track';
import { savableStreakOf, shownStreak, streakOn } from './figures';
import { RECENT_DAYS, type Summary } from './summary';

/** A daily is regular if its streak is this long, or if it was finished on this many of the recent days. */
const REGULAR_MINIMUM = 2;

/** The state of one daily track today: its game's progress, its streak, and what is left to play. */
export interface DailyToday {
  track: Track;
  /** How far today's game has come. */
  progress: Played['progress'] | 'new';
  guesses: number;
  currentStreak: number;
  savableStreak: number;
  /** The date to play next. It is yesterday if the streak depends on that game, and undefined if nothing is left. */
  due?: Day;
}

/** Works out one daily track's state today from the summary. */
export function dailyToday(summary: Summary, track: Track, today: Day): DailyToday {
  const key = trackKey(track);
  const played = summary.calendars[key]?.recent[today];
  const savableStreak = savableStreakOf(summary, key, today);
  const isFinished = played !== undefined && played.progress !== 'begun';
  const dueToday = isFinished ? undefined : today;
  return {
    track,
    progress: played?.progress ?? 'new',
    guesses: played?.guesses ?? 0,
    currentStreak: streakOn(summary, key, today),
    savableStreak,
    due: savableStreak > 0 ? addDays(today, -1) : dueToday,
  };
}

function isRegularDaily(summary: Summary, daily: DailyToday, today: Day): boolean {
  const firstDay = addDays(today, 1 - RECENT_DAYS);
  const onTime = Object.entries(summary.calendars[trackKey(daily.track)]?.recent ?? {}).filter(
    ([date, { progress, isLate }]) => date >= firstDay && date <= today && progress !== 'begun' && !isLate,
  );
  return shownStreak(daily) >= REGULAR_MINIMUM || onTime.length >= REGULAR_MINIMUM;
}

/**
 * Lists the dailies that the player plays regularly, and any other that they began today. A player with no regular
 * daily gets the classic one. The chosen language comes first, and within a language the classic game.
 */
export function dailiesToday(summary: Summary, chosen: Language, today: Day): DailyToday[] {
  const classicKey = trackKey(classicDaily(chosen));
  const all = [...new Set([classicKey, ...Object.keys(summary.calendars)])].map((key) =>
    dailyToday(summary, trackFromKey(key), today),
  );
  const regular = all.filter((daily) => isRegularDaily(summary, daily, today));
  const usual = regular.length > 0 ? regular : all.slice(0, 1);
  const rankOf = ({ track: { language, kind } }: DailyToday): string =>
    [language === chosen ? '' : language, kind === 'daily' ? '' : kind].join(' ');
  return all
    .filter((daily) => usual.includes(daily) || daily.progress !== 'new')
    .sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
}

/** Returns the dailies that still have a game to play. */
export const unfinishedDailies = (dailies: DailyToday[]): DailyToday[] => dailies.filter(({ due }) => due);

/** Returns the daily with the longest streak, or the first of them if several are equal. */
export function dailyWithLongestStreak(dailies: DailyToday[]): DailyToday | undefined {
  return dailies.toSorted((a, b) => shownStreak(b) - shownStreak(a))[0];
}
