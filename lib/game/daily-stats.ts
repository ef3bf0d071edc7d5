import { lastBelievableDay } from './ahead';
import { dayNumber, type Day } from './calendar';
import { isOnTime, resultOf, type DailyGame } from './game';
import { endsAfter, type DailyRestart, type Restart } from './restart';
import { CLASSIC } from './rules';
import { totals, type Stats } from './stats';

/** The dailies that count: on time, not dated by a clock that was ahead, and since any restart. Oldest first. */
export function countedDailies(games: Iterable<DailyGame>, today: Day, restart?: Restart): DailyGame[] {
  const lastDay = lastBelievableDay(today);
  return [...games]
    .filter((game) => game.date <= lastDay && isOnTime(game) && endsAfter(game, restart))
    .sort((a, b) => (a.date < b.date ? -1 : 1));
}

/** The guesses that a daily's win took, or 0 for a loss. Undefined if it is unfinished, late or before the restart. */
export function scoreOf(game: DailyGame, restart?: DailyRestart): number | undefined {
  const result = isOnTime(game) && endsAfter(game, restart) ? resultOf(game) : undefined;
  return result && (result.won ? result.guessCount : 0);
}

export interface DayScore {
  date: Day;
  score: number;
}

/** What the dailies up to some date add up to. */
export interface DayCount {
  distribution: number[];
  losses: number;
  maxStreak: number;
  /** `day` is its date's number, and `streak` the run that it made. */
  latestWin?: { day: number; score: number; streak: number };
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
    latestWin: { day, score, streak },
  };
}

/** The figures of a count that ends before today, and of the later scores, which are in order. */
export function statsAfter(earlier: DayCount, scores: readonly DayScore[], today: Day): Stats {
  const [now, lastDay] = [dayNumber(today), lastBelievableDay(today)];
  // A run may reach past today, after a flight west or a win synced from further east.
  const liveStreakOf = ({ latestWin: win }: DayCount): number | undefined =>
    win && win.day >= now - 1 && win.day - win.streak < now ? win.streak : undefined;

  let count = earlier;
  let currentStreak = liveStreakOf(count) ?? 0;
  for (const score of scores.filter(({ date }) => date <= lastDay)) {
    count = withScore(count, score);
    currentStreak = liveStreakOf(count) ?? currentStreak;
  }
  const isLostToday = scores.some(({ date, score }) => date === today && score === 0);
  return {
    ...totals(count.distribution, count.losses),
    currentStreak: isLostToday ? 0 : currentStreak,
    maxStreak: count.maxStreak,
    latestWin: count.latestWin?.score,
  };
}

/** Takes one game for each date, in any order. */
export function dailyStats(games: Iterable<DailyGame>, today: Day, restart?: Restart): Stats {
  const scores = countedDailies(games, today, restart).map((game) => ({
    date: game.date,
    score: scoreOf(game) ?? 0,
  }));
  return statsAfter(NO_DAYS, scores, today);
}
