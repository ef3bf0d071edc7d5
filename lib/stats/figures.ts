import { dayOf } from '../game/calendar';
import { countedRows, type Rules } from '../game/rules';
import { gamesIn, trackOf, type Tally } from '../game/tally';
import { isSameTrack, trackFromKey, trackKey, type Track } from '../game/track';
import { dailyStats } from './dailies';
import { sum, type Stats } from './stats';
import { finishedIn, recentScores, recordsIn, type Summary } from './summary';
import { tallyStats } from './tallies';

/** What a page shows of one track. */
export interface Figures extends Stats {
  track: Track;
  /** The restart that they count from, in seconds since 1970. */
  since?: number;
  /** The other games whose records are in them. */
  includes: string[];
}

const talliesIn = ({ tallies }: Summary, track: Track): Tally[] =>
  tallies.filter((tally) => isSameTrack(trackOf(tally), track));

export function figuresOf(summary: Summary, track: Track, rules: Rules, now: Date): Figures {
  const key = trackKey(track);
  const { earlier } = summary.calendars[key] ?? {};
  const records = recordsIn(summary, key);
  const stats = earlier
    ? dailyStats({ earlier, later: recentScores(summary, key), records }, countedRows(rules), dayOf(now))
    : tallyStats(talliesIn(summary, track), countedRows(rules), now.getTime(), summary.restart);
  return { ...stats, track, since: summary.restart?.at, includes: records.map(({ name }) => name) };
}

/** Those that have a game, finished or not, or a record. */
export function tracksIn({ calendars, tallies }: Summary): Track[] {
  return [...new Set([...Object.keys(calendars), ...tallies.map(trackOf).map(trackKey)])].map(trackFromKey);
}

/** On time or not, and whatever the restart. Without a track, those of all. */
export function dailiesFinished({ calendars }: Summary, track?: Track): number {
  const wanted = Object.entries(calendars).filter(([key]) => !track || key === trackKey(track));
  return sum(
    wanted.map(([, { earlierFinished, recent }]) => earlierFinished + finishedIn(Object.values(recent))),
  );
}

/** The same, with the games of tallies and records. */
export function gamesFinished(summary: Summary, track: Track): number {
  const elsewhere = recordsIn(summary, trackKey(track)).map(({ wins, losses }) => sum(wins) + losses);
  return dailiesFinished(summary, track) + sum([...talliesIn(summary, track).map(gamesIn), ...elsewhere]);
}
