import { dayOf, type Day } from '../game/calendar';
import { distributionLength, type Rules } from '../game/rules';
import { FIRST_DAY } from '../game/schedule';
import { gamesIn, type Tally } from '../game/tally';
import { isSameTrack, trackFromKey, trackKey, type Track } from '../game/track';
import { dailyStats, EMPTY_TOTALS } from './dailies';
import { sum, type Stats } from './stats';
import type { Streak } from './streak';
import { countFinished, recentScores, recordsIn, type Summary } from './summary';
import { tallyStats } from './tallies';

/** The statistics that a page shows for one track (a mode in one language and word length). */
export interface Figures extends Stats, Streak {
  track: Track;
  /** When the player last chose "Start again", in seconds since 1970. Earlier games are not counted. */
  since?: number;
  /** The names of the other games whose imported records are counted here. */
  includes: string[];
}

const talliesIn = ({ tallies }: Summary, track: Track): Tally[] =>
  tallies.filter((tally) => isSameTrack(tally, track));

function datedStats(summary: Summary, key: string, rows: number, day: Day): Stats & Streak {
  const { earlier = EMPTY_TOTALS, recent = {} } = summary.calendars[key] ?? {};
  const isPlayable = (date: Day): boolean =>
    recent[date] ? recent[date].progress === 'begun' : date >= FIRST_DAY;
  const results = {
    earlier,
    later: recentScores(summary, key),
    records: recordsIn(summary, key),
    isPlayable,
  };
  return dailyStats(results, rows, day);
}

/** Returns the current streak of the daily track with this key, and the days that it is missing. */
export const streakOn = (summary: Summary, key: string, today: Day): Streak =>
  datedStats(summary, key, 0, today);

/** Computes a track's statistics from the summary, whether it is a daily or a mode without dates such as practice. */
export function figuresOf(summary: Summary, track: Track, rules: Rules, now: Date): Figures {
  const key = trackKey(track);
  const stats = summary.calendars[key]
    ? datedStats(summary, key, distributionLength(rules), dayOf(now))
    : tallyStats(talliesIn(summary, track), distributionLength(rules), now.getTime(), summary.restart);
  return {
    missedDays: [],
    ...stats,
    track,
    since: summary.restart?.entries.findLast(
      (entry) => entry.kind === track.kind && entry.language === track.language,
    )?.at,
    includes: recordsIn(summary, key).map(({ name }) => name),
  };
}

/** Lists the tracks in which the player has a game, finished or not, or an imported record. */
export function tracksIn({ calendars, tallies }: Summary): Track[] {
  return [...new Set([...Object.keys(calendars), ...tallies.map(trackKey)])].map(trackFromKey);
}

/**
 * Counts the finished daily games of one track, or of all tracks if none is given. Late games and games from before
 * a restart are included.
 */
export function countFinishedDailies({ calendars }: Summary, track?: Track): number {
  const wanted = Object.entries(calendars).filter(([key]) => !track || key === trackKey(track));
  return sum(
    wanted.map(([, { earlierFinished, recent }]) => earlierFinished + countFinished(Object.values(recent))),
  );
}

/** Counts all of a track's finished games: dailies, games without a date, and those in imported records. */
export function countFinishedGames(summary: Summary, track: Track): number {
  const elsewhere = recordsIn(summary, trackKey(track)).map(({ wins, losses }) => sum(wins) + losses);
  return (
    countFinishedDailies(summary, track) + sum([...talliesIn(summary, track).map(gamesIn), ...elsewhere])
  );
}
