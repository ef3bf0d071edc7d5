import { monthOf, playedOf, type Played } from '../game/archive';
import { addDays, type Day } from '../game/calendar';
import { isOver, type DatedGame } from '../game/game';
import type { Tally } from '../game/tally';
import { classicDaily, trackKey } from '../game/track';
import { NO_DAYS, scoreOf, withScore, withWinsElsewhere, type DayCount, type DayScore } from './dailies';
import type { ImportedRecord } from './records';
import type { Restart } from './restart';

/** What the figures depend on, besides the games. */
export interface Basis {
  /** The one in force. */
  restart?: Restart;
  /** Those that it has not left out. */
  records: ImportedRecord[];
}

/** A date with no score counts in no figures. */
interface Entry extends Played {
  score?: number;
}

/** One dated track's games. */
interface Calendar {
  earlier: DayCount;
  earlierFinished: number;
  recent: Record<Day, Entry>;
}

/**
 * What a page shows of every track's history, in a size that does not grow with the games. It stays true as days
 * pass: only the dates that can still matter are kept one by one.
 */
export interface Summary extends Basis {
  /** Where each calendar's `recent` begins. */
  from: Day;
  /** By their track's key. */
  calendars: Record<string, Calendar>;
  tallies: Tally[];
}

export interface SummaryChange {
  dailies: { before?: DatedGame; after: DatedGame }[];
  tallies: Tally[];
}

const emptyCalendar = (): Calendar => ({ earlier: NO_DAYS, earlierFinished: 0, recent: {} });

/** The days, up to today, by which a player's dailies are told. */
export const HABIT_DAYS = 7;

/** The new tab shows this month too. One day more lets a flight west keep the summary. */
const firstRecentDay = (today: Day): Day => monthOf(addDays(today, -HABIT_DAYS));

const entryOf = (game: DatedGame, restart?: Restart): Entry => ({
  ...playedOf(game),
  score: scoreOf(game, restart),
});

export const finishedIn = (entries: Entry[]): number =>
  entries.filter(({ progress }) => progress !== 'begun').length;

/** A record counts in the classic daily of its language. */
export const recordsIn = ({ records }: Basis, key: string): ImportedRecord[] =>
  records.filter(({ language }) => trackKey(classicDaily(language)) === key);

export function recentScores(summary: Summary, key: string): DayScore[] {
  const own = Object.entries(summary.calendars[key]?.recent ?? {}).flatMap(([date, { score }]) =>
    score === undefined ? [] : [{ date, score }],
  );
  return withWinsElsewhere(own, recordsIn(summary, key), summary.from);
}

/** Folds the dates that are no longer recent into each calendar's count. */
function folded(summary: Summary, today: Day): Summary {
  const from = firstRecentDay(today);
  if (from <= summary.from) return summary;
  const calendars: Summary['calendars'] = {};
  for (const [key, { earlier, earlierFinished, recent }] of Object.entries(summary.calendars)) {
    const entries = Object.entries(recent);
    const oldScores = recentScores(summary, key).filter(({ date }) => date < from);
    const oldEntries = entries.filter(([date]) => date < from).map(([, entry]) => entry);
    calendars[key] = {
      earlier: oldScores.reduce(withScore, earlier),
      earlierFinished: earlierFinished + finishedIn(oldEntries),
      recent: Object.fromEntries(entries.filter(([date]) => date >= from)),
    };
  }
  return { ...summary, from, calendars };
}

interface Games {
  /** One for each track and date, in any order. */
  dailies: { values(): Iterable<DatedGame> };
  tallies: { values(): Iterable<Tally> };
}

export function summarise(history: Games, basis: Basis, today: Day): Summary {
  const calendars: Summary['calendars'] = {};
  for (const { language } of basis.records) calendars[trackKey(classicDaily(language))] = emptyCalendar();
  for (const game of history.dailies.values())
    (calendars[trackKey(game)] ??= emptyCalendar()).recent[game.date] = entryOf(game, basis.restart);
  return folded({ ...basis, from: '', calendars, tallies: [...history.tallies.values()] }, today);
}

/** Undefined if the change reaches what was folded, which only the games themselves can settle. */
export function withChange(summary: Summary, change: SummaryChange, today: Day): Summary | undefined {
  const { restart, from } = summary;
  const calendars = structuredClone(summary.calendars);
  for (const { before, after } of change.dailies) {
    const calendar = (calendars[trackKey(after)] ??= emptyCalendar());
    if (after.date >= from) calendar.recent[after.date] = entryOf(after, restart);
    else if (scoreOf(after, restart) !== (before && scoreOf(before, restart))) return undefined;
    else calendar.earlierFinished += Number(isOver(after)) - Number(before !== undefined && isOver(before));
  }
  const isReplaced = (old: Tally): boolean =>
    change.tallies.some(({ id, kind }) => id === old.id && kind === old.kind);
  const tallies = [...summary.tallies.filter((tally) => !isReplaced(tally)), ...change.tallies];
  return folded({ ...summary, calendars, tallies }, today);
}

/** False once the clock has gone back past its recent dates, or another restart or other records are in force. */
export function holdsFor(summary: Summary, basis: Basis, today: Day): boolean {
  const textOf = ({ restart, records }: Basis): string =>
    JSON.stringify([restart?.at, restart?.ended, records]);
  return summary.from <= addDays(today, 1 - HABIT_DAYS) && textOf(summary) === textOf(basis);
}

/** Whether it knows of a track's game on this date, or of the lack of one. It cannot tell for a folded date. */
export function agreesWith(summary: Summary, key: string, date: Day, game?: DatedGame): boolean {
  const known = summary.calendars[key]?.recent[date];
  return (
    date < summary.from || JSON.stringify(known) === JSON.stringify(game && entryOf(game, summary.restart))
  );
}
