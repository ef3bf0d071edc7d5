import { dayProgressOf, type DayProgress } from '../game/archive';
import { addDays, dayOfMoment, type Day } from '../game/calendar';
import type { DatedGame } from '../game/game';
import type { Tally } from '../game/tally';
import { classicDaily, trackKey } from '../game/track';
import { scoreOf, withImportedWins, type DailyTotals, type DayScore } from './dailies';
import type { ImportedRecord } from './records';
import type { Restart } from './restart';

/**
 * The two things besides the games that affect the statistics: "Start again", and records imported from other games.
 */
export interface RestartAndRecords {
  /** The latest "Start again" that applies. Games that ended before it are not counted. */
  restart?: Restart;
  /** The imported records that count, which are those saved after that restart. */
  records: ImportedRecord[];
}

/** What the summary stores about one date's game. It has a score only if the game counts in the statistics. */
interface Entry extends DayProgress {
  score?: number;
  isCaughtUp?: DayScore['isCaughtUp'];
}

/** The summary of one daily track: totals for the older dates, and an entry for each recent date that has a game. */
export interface TrackCalendar {
  earlier: DailyTotals;
  /** How many games of the older dates are finished, including those that do not count in the statistics. */
  earlierFinished: number;
  recent: Record<Day, Entry>;
}

/**
 * A small cache of the player's whole history, from which a page computes statistics without reading every game.
 * Older dates are reduced to totals and only recent ones are listed, so its size does not grow with the games.
 */
export interface Summary extends RestartAndRecords {
  /** The first date that each calendar lists in `recent`. Dates before it are in the `earlier` totals. */
  from: Day;
  /** There is one calendar for each daily track, under its `trackKey`. */
  calendars: Record<string, TrackCalendar>;
  tallies: Tally[];
}

/** How many days, including today, we look at to tell which dailies the player plays regularly. */
export const RECENT_DAYS = 7;

/** Reduces a daily game to what the summary stores about it. */
export function dayEntryOf(game: DatedGame, restart?: Restart): Entry {
  const { date, startedAt, endedAt } = game;
  const isCaughtUp = endedAt && [startedAt, endedAt].some((moment) => dayOfMoment(moment) !== date);
  return { ...dayProgressOf(game), score: scoreOf(game, restart), ...(isCaughtUp && { isCaughtUp }) };
}

export const countFinished = (entries: Entry[]): number =>
  entries.filter(({ progress }) => progress !== 'begun').length;

/** Returns the imported records that count in a track. Each counts in the classic daily of its language. */
export const recordsIn = ({ records }: RestartAndRecords, key: string): ImportedRecord[] =>
  records.filter(({ language }) => trackKey(classicDaily(language)) === key);

/** Returns the scores of a track's recent dates, oldest first, including wins from imported records. */
export function recentScores(summary: Summary, key: string): DayScore[] {
  const own = Object.entries(summary.calendars[key]?.recent ?? {}).flatMap(([date, { score, isCaughtUp }]) =>
    score === undefined ? [] : [{ date, score, isCaughtUp }],
  );
  return withImportedWins(own, recordsIn(summary, key), summary.from);
}

/**
 * Tells whether a stored summary is still valid. It is not if the restart or the imported records have changed since
 * it was built, or if the clock has gone back to dates that it no longer lists individually.
 */
export function isSummaryValid(summary: Summary, adjustments: RestartAndRecords, today: Day): boolean {
  const textOf = ({ restart, records }: RestartAndRecords): string => JSON.stringify([restart, records]);
  return summary.from <= addDays(today, 1 - RECENT_DAYS) && textOf(summary) === textOf(adjustments);
}

/**
 * Tells whether the summary matches a track's stored game for a date, or has no entry if there is no game. Dates
 * that are already merged into the totals cannot be checked, and count as matching.
 */
export function summaryMatchesGame(summary: Summary, key: string, date: Day, game?: DatedGame): boolean {
  const known = summary.calendars[key]?.recent[date];
  return (
    date < summary.from || JSON.stringify(known) === JSON.stringify(game && dayEntryOf(game, summary.restart))
  );
}
