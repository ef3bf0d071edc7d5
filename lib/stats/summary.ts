import { monthOf, playedStateOf, type PlayedState } from '../game/archive';
import { addDays, type Day } from '../game/calendar';
import {
  NO_DAYS,
  scoreOf,
  statsAfter,
  withScore,
  withWinsElsewhere,
  type DayCount,
  type DayScore,
} from './dailies';
import { isOver, type DailyGame } from '../game/game';
import type { ImportedRecord } from './records';
import type { WordLength } from '../game/language';
import type { DailyRestart } from './restart';
import type { Stats } from './stats';
import type { Tally } from '../game/tally';

/**
 * What a page shows of one language's history, in a size that does not grow with it. It stays true as days pass:
 * only the dates that can still matter are kept one by one.
 */
export interface Summary {
  /** The restart that the scores count from. */
  restart?: DailyRestart;
  /** The records whose wins it counts in its streaks. */
  records?: ImportedRecord[];
  /** Where `recent` begins. */
  from: Day;
  earlier: DayCount;
  earlierFinished: number;
  /** A date with no score counts in no figures. */
  recent: Record<Day, [state: PlayedState, score?: number]>;
  tallyIds: Partial<Record<WordLength, string[]>>;
}

export interface SummaryChange {
  dailies: { before?: DailyGame; after: DailyGame }[];
  tallies: Tally[];
}

/** The calendar needs this month, and yesterday's game may yet be finished. */
const firstRecentDay = (today: Day): Day => monthOf(addDays(today, -1));

function entryOf(game: DailyGame, restart?: DailyRestart): Summary['recent'][Day] {
  const score = scoreOf(game, restart);
  return score === undefined ? [playedStateOf(game)] : [playedStateOf(game), score];
}

function recentScores({ recent, records = [], from }: Summary): DayScore[] {
  const own = Object.entries(recent).flatMap(([date, [, score]]) =>
    score === undefined ? [] : [{ date, score }],
  );
  return withWinsElsewhere(own, records, from);
}

const finishedIn = (entries: Summary['recent'][Day][]): number =>
  entries.filter(([state]) => state !== 'unfinished').length;

/** Folds the dates that are no longer recent into the count. */
function movedOn(summary: Summary, today: Day): Summary {
  const from = firstRecentDay(today);
  if (from <= summary.from) return summary;
  const entries = Object.entries(summary.recent);
  const old = entries.filter(([date]) => date < from);
  return {
    ...summary,
    from,
    earlier: recentScores(summary)
      .filter(({ date }) => date < from)
      .reduce(withScore, summary.earlier),
    earlierFinished: summary.earlierFinished + finishedIn(old.map(([, entry]) => entry)),
    recent: Object.fromEntries(entries.filter(([date]) => date >= from)),
  };
}

function withTallies(ids: Summary['tallyIds'], tallies: readonly Tally[]): Summary['tallyIds'] {
  const all = { ...ids };
  for (const [length, added] of Map.groupBy(tallies, (tally) => tally.length))
    all[length] = [...new Set([...(all[length] ?? []), ...added.map(({ id }) => id)])];
  return all;
}

/** Takes one game for each date, in any order. */
export function summarise(
  history: { dailies: readonly DailyGame[]; tallies: readonly Tally[] },
  today: Day,
  restart?: DailyRestart,
  records: ImportedRecord[] = [],
): Summary {
  const whole: Summary = {
    restart: restart && { at: restart.at, ended: restart.ended },
    ...(records.length > 0 && { records }),
    from: '',
    earlier: NO_DAYS,
    earlierFinished: 0,
    recent: Object.fromEntries(history.dailies.map((game) => [game.date, entryOf(game, restart)])),
    tallyIds: withTallies({}, history.tallies),
  };
  return movedOn(whole, today);
}

/** Undefined if the change reaches what was folded, which only the games themselves can settle. */
export function withChange(summary: Summary, change: SummaryChange, today: Day): Summary | undefined {
  const { restart, from } = summary;
  const recent = { ...summary.recent };
  let { earlierFinished } = summary;
  for (const { before, after } of change.dailies) {
    if (after.date >= from) recent[after.date] = entryOf(after, restart);
    else if (scoreOf(after, restart) !== (before && scoreOf(before, restart))) return undefined;
    else earlierFinished += Number(isOver(after)) - Number(before !== undefined && isOver(before));
  }
  const tallyIds = withTallies(summary.tallyIds, change.tallies);
  return movedOn({ ...summary, recent, earlierFinished, tallyIds }, today);
}

/** False once the clock has gone back past its recent dates, or another restart or other records are in force. */
export function holdsFor(
  summary: Summary,
  today: Day,
  restart?: DailyRestart,
  records: ImportedRecord[] = [],
): boolean {
  const nameOf = (line?: DailyRestart): string => `${line?.at} ${line?.ended.join()}`;
  return (
    summary.from <= monthOf(today) &&
    nameOf(summary.restart) === nameOf(restart) &&
    JSON.stringify(summary.records ?? []) === JSON.stringify(records)
  );
}

/** Whether it knows of this game, or lack of one. It cannot tell for a folded date. */
export function agreesWith({ from, recent, restart }: Summary, date: Day, game?: DailyGame): boolean {
  return date < from || recent[date]?.join() === (game && entryOf(game, restart).join());
}

/** On time or not, and whatever the restart. */
export function dailiesFinished({ earlierFinished, recent }: Summary): number {
  return earlierFinished + finishedIn(Object.values(recent));
}

export function summaryStats(summary: Summary, today: Day): Stats {
  return statsAfter(summary.earlier, recentScores(summary), today, summary.records);
}
