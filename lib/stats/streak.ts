import { addDays, dayNumber, type Day } from '../game/calendar';
import { CATCH_UP_DAYS } from '../game/game';
import type { ImportedRecord } from './records';

/** The page offers the missed days of a streak that is at least this long. */
const SHORTEST_STREAK_OFFERED = 2;

/** A run of wins on consecutive dates. */
export interface WinningRun {
  /** The date of its last win, as a `dayNumber`. */
  lastDay: number;
  length: number;
  /** True if its last win comes from an imported record. */
  endsElsewhere: boolean;
}

export interface Streak {
  /** The longest run of wins that is still alive. Wins after a missed day join it once that day is won. */
  currentStreak: number;
  /** The dates before today that the player must win to keep a streak of two or more, oldest first. */
  missedDays: Day[];
}

interface RecentPlay {
  /** For each recent date that was won, the run that ends on it. They are in order of date. */
  runs: WinningRun[];
  records: ImportedRecord[];
  /** Tells whether a date's game can be opened and is not finished. */
  isPlayable: (date: Day) => boolean;
}

/**
 * Tells whether a run that ends on an imported win was broken in the other game: either that game's streak is 0, or
 * it began another run later. Its record does not say whether the days between were lost or only skipped.
 */
function wasEndedElsewhere({ lastDay, endsElsewhere }: WinningRun, records: ImportedRecord[]): boolean {
  const hasItAsStreak = ({ streak, lastWin }: ImportedRecord): boolean =>
    lastWin !== undefined && dayNumber(lastWin) >= lastDay && dayNumber(lastWin) - streak < lastDay;
  return endsElsewhere && !records.some(hasItAsStreak);
}

/**
 * Tells whether a run includes today or yesterday. It may reach past today, after a flight west or a win synced from
 * a time zone further east.
 */
function isUpToDate({ lastDay, length }: WinningRun, today: Day): boolean {
  return lastDay >= dayNumber(today) - 1 && lastDay - length < dayNumber(today);
}

/** Finds the current streak. A run of wins stays alive while every day missed since can still be played on time. */
export function streakOf({ runs, records, isPlayable }: RecentPlay, today: Day): Streak {
  const runEndingOn = (date: Day): WinningRun | undefined =>
    runs.find(({ lastDay }) => lastDay === dayNumber(date));
  const latest = runs.findLast((run) => isUpToDate(run, today) && !wasEndedElsewhere(run, records));
  const streak: Streak = { currentStreak: latest?.length ?? 0, missedDays: [] };

  const gaps: Day[] = [];
  for (let daysBack = 1; daysBack <= CATCH_UP_DAYS; daysBack++) {
    const date = addDays(today, -daysBack);
    if (runEndingOn(date)) continue;
    if (!isPlayable(date)) break;
    gaps.unshift(date);
    const runBefore = runEndingOn(addDays(date, -1));
    if (!runBefore || wasEndedElsewhere(runBefore, records)) continue;
    const { length } = runBefore;
    streak.currentStreak = Math.max(streak.currentStreak, length);
    if (length >= SHORTEST_STREAK_OFFERED) streak.missedDays = [...gaps];
  }
  return streak;
}

/** Tells whether today is the last day on which the oldest of the missed days still counts. */
export const isLastChance = ({ missedDays }: Pick<Streak, 'missedDays'>, today: Day): boolean =>
  missedDays[0] === addDays(today, -CATCH_UP_DAYS);
