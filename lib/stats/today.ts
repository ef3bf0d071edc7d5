import type { DayProgress } from '../game/archive';
import { addDays, type Day } from '../game/calendar';
import type { Language } from '../game/language';
import { classicDaily, trackFromKey, trackKey, type Track } from '../game/track';
import { streakOn } from './figures';
import { isLastChance, type Streak } from './streak';
import { RECENT_DAYS, type Summary } from './summary';

/** A daily is regular if its streak is this long, or if it was finished on this many of the recent days. */
const REGULAR_MINIMUM = 2;

/** The state of one daily track today: its game's progress, its streak, and what is left to play. */
export interface DailyToday extends Streak {
  track: Track;
  /** How far today's game has come. */
  progress: DayProgress['progress'] | 'new';
  guesses: number;
  /** True if the streak ends unless the oldest missed day is won today. */
  isLastChance: boolean;
  /** The dates that are left to play: the missed days, oldest first, and then today if it is not finished. */
  datesLeft: Day[];
}

const isFinished = (played?: DayProgress): boolean => played !== undefined && played.progress !== 'begun';

const playedOn = (summary: Summary, track: Track, date: Day): DayProgress | undefined =>
  summary.calendars[trackKey(track)]?.recent[date];

/** Works out one daily track's state today from the summary. */
export function dailyToday(summary: Summary, track: Track, today: Day): DailyToday {
  const played = playedOn(summary, track, today);
  const { currentStreak, missedDays } = streakOn(summary, trackKey(track), today);
  return {
    track,
    progress: played?.progress ?? 'new',
    guesses: played?.guesses ?? 0,
    currentStreak,
    missedDays,
    isLastChance: isLastChance({ missedDays }, today),
    datesLeft: isFinished(played) ? missedDays : [...missedDays, today],
  };
}

function isRegularDaily(summary: Summary, { track, currentStreak }: DailyToday, today: Day): boolean {
  const onTime = Array.from({ length: RECENT_DAYS }, (_, back) =>
    playedOn(summary, track, addDays(today, -back)),
  ).filter((played) => isFinished(played) && !played?.isLate);
  return currentStreak >= REGULAR_MINIMUM || onTime.length >= REGULAR_MINIMUM;
}

export interface DailiesToday {
  /** The dailies that the player plays regularly, or the classic daily if there are none. Only these get reminders. */
  regular: DailyToday[];
  /** The regular dailies, and any other that was begun today or whose game of yesterday is finished. */
  listed: DailyToday[];
}

/** Finds the player's dailies. The chosen language comes first, and within a language the classic game. */
export function dailiesToday(summary: Summary, chosen: Language, today: Day): DailiesToday {
  const rankOf = ({ language, kind }: Track): string =>
    [language === chosen ? '' : language, kind === 'daily' ? '' : kind].join(' ');
  const all = [...new Set([trackKey(classicDaily(chosen)), ...Object.keys(summary.calendars)])]
    .map(trackFromKey)
    .sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1))
    .map((track) => dailyToday(summary, track, today));
  const found = all.filter((daily) => isRegularDaily(summary, daily, today));
  const regular = found.length > 0 ? found : all.slice(0, 1);
  const isPlayedLately = ({ track, progress }: DailyToday): boolean =>
    progress !== 'new' || isFinished(playedOn(summary, track, addDays(today, -1)));
  return { regular, listed: all.filter((daily) => regular.includes(daily) || isPlayedLately(daily)) };
}

/** Returns the dailies that still have a game to play. */
export const unfinishedDailies = (dailies: DailyToday[]): DailyToday[] =>
  dailies.filter(({ datesLeft }) => datesLeft.length > 0);

/** Picks a daily whose streak is on its last chance if there is one, then the longest streak, then the first. */
export function mostUrgentDaily(dailies: DailyToday[]): DailyToday | undefined {
  return dailies.toSorted(
    (a, b) => Number(b.isLastChance) - Number(a.isLastChance) || b.currentStreak - a.currentStreak,
  )[0];
}
