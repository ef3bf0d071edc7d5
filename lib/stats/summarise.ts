import { monthOf } from '../game/archive';
import { addDays, type Day } from '../game/calendar';
import { isOver, type DatedGame } from '../game/game';
import type { Tally } from '../game/tally';
import { classicDaily, trackKey } from '../game/track';
import { addScore, EMPTY_TOTALS } from './dailies';
import {
  dayEntryOf,
  countFinished,
  RECENT_DAYS,
  recentScores,
  type RestartAndRecords,
  type TrackCalendar,
  type Summary,
} from './summary';

// This file builds and updates the summary. It is separate from summary.ts, which reads one, so that a page does not
// have to load this code in order to open.

/** The games and tallies that one write to storage added or replaced. */
export interface SummaryChange {
  dailies: { before?: DatedGame; after: DatedGame }[];
  tallies: Tally[];
}

const emptyCalendar = (): TrackCalendar => ({ earlier: EMPTY_TOTALS, earlierFinished: 0, recent: {} });

/**
 * Returns the first date that the summary lists individually. It is the first of a month, because the new tab's
 * calendar shows the whole month. One spare day keeps the summary valid if a flight west turns the date back.
 */
const firstRecentDay = (today: Day): Day => monthOf(addDays(today, -RECENT_DAYS));

/** Moves the dates that are no longer recent out of each track's `recent` list and into its running totals. */
function compacted(summary: Summary, today: Day): Summary {
  const from = firstRecentDay(today);
  if (from <= summary.from) return summary;
  const calendars: Summary['calendars'] = {};
  for (const [key, { earlier, earlierFinished, recent }] of Object.entries(summary.calendars)) {
    const entries = Object.entries(recent);
    const oldScores = recentScores(summary, key).filter(({ date }) => date < from);
    const oldEntries = entries.filter(([date]) => date < from).map(([, entry]) => entry);
    calendars[key] = {
      earlier: oldScores.reduce(addScore, earlier),
      earlierFinished: earlierFinished + countFinished(oldEntries),
      recent: Object.fromEntries(entries.filter(([date]) => date >= from)),
    };
  }
  return { ...summary, from, calendars };
}

interface Games {
  /** There is one game for each track and date, in any order. */
  dailies: { values(): Iterable<DatedGame> };
  tallies: { values(): Iterable<Tally> };
}

/** Builds the summary from the whole history of games. */
export function summarise(history: Games, adjustments: RestartAndRecords, today: Day): Summary {
  const calendars: Summary['calendars'] = {};
  for (const { language } of adjustments.records)
    calendars[trackKey(classicDaily(language))] = emptyCalendar();
  for (const game of history.dailies.values())
    (calendars[trackKey(game)] ??= emptyCalendar()).recent[game.date] = dayEntryOf(game, adjustments.restart);
  return compacted({ ...adjustments, from: '', calendars, tallies: [...history.tallies.values()] }, today);
}

/**
 * Updates the summary for changed games without reading the others. It returns undefined if a score changed on a
 * date that is already merged into the totals. The caller must then rebuild the summary from all games.
 */
export function updateSummary(summary: Summary, change: SummaryChange, today: Day): Summary | undefined {
  const { restart, from } = summary;
  const calendars = structuredClone(summary.calendars);
  const effectOnTotals = (game?: DatedGame): string | undefined => {
    const entry = game && dayEntryOf(game, restart);
    return entry?.score === undefined ? undefined : `${entry.score} ${entry.isCaughtUp}`;
  };
  for (const { before, after } of change.dailies) {
    const calendar = (calendars[trackKey(after)] ??= emptyCalendar());
    if (after.date >= from) calendar.recent[after.date] = dayEntryOf(after, restart);
    else if (effectOnTotals(after) !== effectOnTotals(before)) return undefined;
    else calendar.earlierFinished += Number(isOver(after)) - Number(before !== undefined && isOver(before));
  }
  const isReplaced = (old: Tally): boolean =>
    change.tallies.some(({ id, kind }) => id === old.id && kind === old.kind);
  const tallies = [...summary.tallies.filter((tally) => !isReplaced(tally)), ...change.tallies];
  return compacted({ ...summary, calendars, tallies }, today);
}
