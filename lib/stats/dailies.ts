import { lastBelievableDay } from './ahead';
import { dayNumber, type Day } from '../game/calendar';
import { isOnTime, resultOf, type DatedGame } from '../game/game';
import { datesWon, type ImportedRecord } from './records';
import { endsAfter, type DailyRestart, type Restart } from './restart';
import { CLASSIC } from '../game/rules';
import { sum, totals, type Stats } from './stats';

/** The dailies that count: on time, not dated by a clock that was ahead, and since any restart. Oldest first. */
export function countedDailies<G extends DatedGame>(games: Iterable<G>, today: Day, restart?: Restart): G[] {
  const lastDay = lastBelievableDay(today);
  return [...games]
    .filter((game) => game.date <= lastDay && isOnTime(game) && endsAfter(game, restart))
    .sort((a, b) => (a.date < b.date ? -1 : 1));
}

/** The guesses that a daily's win took, or 0 for a loss. Undefined if it is unfinished, late or before the restart. */
export function scoreOf(game: DatedGame, restart?: DailyRestart): number | undefined {
  const result = isOnTime(game) && endsAfter(game, restart) ? resultOf(game) : undefined;
  return result && (result.won ? result.guessCount : 0);
}

export interface DayScore {
  date: Day;
  score: number;
}

/** The score of a date that was won in another game. It carries a streak, and the record has counted its guesses. */
const WON_ELSEWHERE = -1;

/** The scores in order, with the records' wins from a date on. Where a date has a score of its own, that decides. */
export function withWinsElsewhere(
  scores: readonly DayScore[],
  records: readonly ImportedRecord[],
  from: Day = '',
): DayScore[] {
  const byDate = new Map<Day, number>();
  for (const record of records) for (const date of datesWon(record, from)) byDate.set(date, WON_ELSEWHERE);
  for (const { date, score } of scores) byDate.set(date, score);
  return [...byDate].map(([date, score]) => ({ date, score })).sort((a, b) => (a.date < b.date ? -1 : 1));
}

/** What the dailies up to some date add up to. */
export interface DayCount {
  distribution: number[];
  losses: number;
  maxStreak: number;
  /** `day` is its date's number, and `streak` the run that it made. One from elsewhere keeps the last own `score`. */
  latestWin?: { day: number; score?: number; streak: number; isElsewhere?: true };
}

export const NO_DAYS: DayCount = {
  distribution: new Array<number>(CLASSIC.rows).fill(0),
  losses: 0,
  maxStreak: 0,
};

/** The date must be later than all those counted. */
export function withScore(count: DayCount, { date, score }: DayScore): DayCount {
  if (score === 0) return { ...count, losses: count.losses + 1 };
  const day = dayNumber(date);
  const streak = count.latestWin?.day === day - 1 ? count.latestWin.streak + 1 : 1;
  return {
    distribution: count.distribution.map((wins, row) => (row === score - 1 ? wins + 1 : wins)),
    losses: count.losses,
    maxStreak: Math.max(count.maxStreak, streak),
    latestWin:
      score === WON_ELSEWHERE
        ? { day, score: count.latestWin?.score, streak, isElsewhere: true }
        : { day, score, streak },
  };
}

/** The figures of a count that ends before today, of the later scores, which are in order, and of the records. */
export function statsAfter(
  earlier: DayCount,
  scores: readonly DayScore[],
  today: Day,
  records: readonly ImportedRecord[] = [],
): Stats {
  const [now, lastDay] = [dayNumber(today), lastBelievableDay(today)];
  // A record whose streak is 0 has lost since its last win.
  const isAliveElsewhere = (day: number): boolean =>
    records.some(({ streak, lastWin }) => streak > 0 && lastWin && dayNumber(lastWin) >= day);
  // A run may reach past today, after a flight west or a win synced from further east.
  const liveStreakOf = ({ latestWin: win }: DayCount): number | undefined =>
    win && win.day >= now - 1 && win.day - win.streak < now && (!win.isElsewhere || isAliveElsewhere(win.day))
      ? win.streak
      : undefined;

  let count = earlier;
  let currentStreak = liveStreakOf(count) ?? 0;
  for (const score of scores.filter(({ date }) => date <= lastDay)) {
    count = withScore(count, score);
    currentStreak = liveStreakOf(count) ?? currentStreak;
  }
  const isLostToday = scores.some(({ date, score }) => date === today && score === 0);
  return {
    ...totals(
      count.distribution.map((wins, row) => wins + sum(records.map((record) => record.wins[row] ?? 0))),
      count.losses + sum(records.map(({ losses }) => losses)),
    ),
    currentStreak: isLostToday ? 0 : currentStreak,
    maxStreak: Math.max(count.maxStreak, ...records.map(({ maxStreak }) => maxStreak)),
    latestWin: count.latestWin?.score,
  };
}

/** Takes one game for each date, in any order, and the records that count. */
export function dailyStats(
  games: Iterable<DatedGame>,
  today: Day,
  restart?: Restart,
  records: readonly ImportedRecord[] = [],
  rows = CLASSIC.rows,
): Stats {
  const scores = countedDailies(games, today, restart).map((game) => ({
    date: game.date,
    score: scoreOf(game) ?? 0,
  }));
  const none = { ...NO_DAYS, distribution: new Array<number>(rows).fill(0) };
  return statsAfter(none, withWinsElsewhere(scores, records), today, records);
}
