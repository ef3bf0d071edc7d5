import { addDays, dayOf, type Day } from '../game/calendar';
import { countedRows, type Rules } from '../game/rules';
import { gamesIn, type Tally } from '../game/tally';
import { isSameTrack, trackFromKey, trackKey, type Track } from '../game/track';
import { dailyStats, EMPTY_TOTALS } from './dailies';
import { sum, type Stats } from './stats';
import { countFinished, recentScores, recordsIn, type Summary } from './summary';
import { tallyStats } from './tallies';

/** The statistics that a page shows for one track (a mode in one language and word length). */
export interface Figures extends Stats {
  track: Track;
  /** The streak that the player keeps by finishing yesterday's game today, or 0 if there is none. */
  savableStreak: number;
  /** When the player last chose "Start again", in seconds since 1970. Earlier games are not counted. */
  since?: number;
  /** The names of the other games whose imported records are counted here. */
  includes: string[];
}

const talliesIn = ({ tallies }: Summary, track: Track): Tally[] =>
  tallies.filter((tally) => isSameTrack(tally, track));

function datedStats(summary: Summary, key: string, rows: number, day: Day): Stats {
  const earlier = summary.calendars[key]?.earlier ?? EMPTY_TOTALS;
  const results = { earlier, later: recentScores(summary, key), records: recordsIn(summary, key) };
  return dailyStats(results, rows, day);
}

/** Returns the current streak of the daily track with this key, as it stands on `day`. */
export const streakOn = (summary: Summary, key: string, day: Day): number =>
  datedStats(summary, key, 0, day).currentStreak;

/** Tells whether yesterday's game is unfinished, and will count if it is finished today. */
export function isOpenSinceYesterday(summary: Summary, key: string, today: Day): boolean {
  const played = summary.calendars[key]?.recent[addDays(today, -1)];
  return played?.progress === 'begun' && !played.isLate;
}

/** Returns the streak that the player keeps by finishing yesterday's game today, or 0 if there is none. */
export function savableStreakOf(summary: Summary, key: string, today: Day): number {
  if (!isOpenSinceYesterday(summary, key, today)) return 0;
  const yesterday = addDays(today, -1);
  // Finishing changes nothing if an imported record has already won that date, or if today's game is lost.
  const isSettled = recentScores(summary, key).some(
    ({ date, score }) => date === yesterday || (date === today && score === 0),
  );
  return isSettled ? 0 : streakOn(summary, key, yesterday);
}

/** Computes a track's statistics from the summary, whether it is a daily or a mode without dates such as practice. */
export function figuresOf(summary: Summary, track: Track, rules: Rules, now: Date): Figures {
  const key = trackKey(track);
  const stats = summary.calendars[key]
    ? datedStats(summary, key, countedRows(rules), dayOf(now))
    : tallyStats(talliesIn(summary, track), countedRows(rules), now.getTime(), summary.restart);
  return {
    ...stats,
    track,
    savableStreak: savableStreakOf(summary, key, dayOf(now)),
    since: summary.restart?.entries.findLast(
      (entry) => entry.kind === track.kind && entry.language === track.language,
    )?.at,
    includes: recordsIn(summary, key).map(({ name }) => name),
  };
}

/** Returns the streak to display. One that the player can still save is shown at its length, not as 0. */
export const shownStreak = (figures: Pick<Figures, 'currentStreak' | 'savableStreak'>): number =>
  figures.savableStreak || figures.currentStreak;

/** Lists the tracks in which the player has a game, finished or not, or an imported record. */
export function tracksIn({ calendars, tallies }: Summary): Track[] {
  return [...new Set([...Object.keys(calendars), ...tallies.map(trackKey)])].map(trackFromKey);
}

/**
 * Counts the finished daily games of one track, or of all tracks if none is given. Late games and games from before
 * a restart are included.
 */
export function dailiesFinished({ calendars }: Summary, track?: Track): number {
  const wanted = Object.entries(calendars).filter(([key]) => !track || key === trackKey(track));
  return sum(
    wanted.map(([, { earlierFinished, recent }]) => earlierFinished + countFinished(Object.values(recent))),
  );
}

/** Counts all of a track's finished games: dailies, games without a date, and those in imported records. */
export function gamesFinished(summary: Summary, track: Track): number {
  const elsewhere = recordsIn(summary, trackKey(track)).map(({ wins, losses }) => sum(wins) + losses);
  return dailiesFinished(summary, track) + sum([...talliesIn(summary, track).map(gamesIn), ...elsewhere]);
}
