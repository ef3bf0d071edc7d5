import { dayNumber, type Day } from '../game/calendar';
import { isOnTime, resultOf, type DatedGame } from '../game/game';
import { latestPlausibleDay } from './ahead';
import { datesWon, type ImportedRecord } from './records';
import { hidesDaily, type Restart } from './restart';
import { streakOf, type Streak, type WinningRun } from './streak';
import { sum, statsFromDistribution, type Stats } from './stats';

/**
 * Returns the daily games that count in the statistics, oldest first: those finished on time and since the player
 * last chose "Start again". Games that a wrong clock dated in the future are left out.
 */
export function countedDailies(games: readonly DatedGame[], today: Day, restart?: Restart): DatedGame[] {
  const lastDay = latestPlausibleDay(today);
  return games
    .filter((game) => game.date <= lastDay && scoreOf(game, restart) !== undefined)
    .sort((a, b) => (a.date < b.date ? -1 : 1));
}

/**
 * Returns how many guesses a won daily took, or 0 for a loss. It returns undefined for a game that does not count
 * because it is unfinished, late or from before the restart.
 */
export function scoreOf(game: DatedGame, restart?: Restart): number | undefined {
  const result = isOnTime(game) && !hidesDaily(restart, game) ? resultOf(game) : undefined;
  return result && (result.won ? result.guessCount : 0);
}

/** A date's result: the number of guesses for a win, or 0 for a loss. */
export interface DayScore {
  date: Day;
  score: number;
  /** Set if the game was not both begun and finished on its own date. */
  isCaughtUp?: true;
}

/**
 * This score marks a date that was won in another game, according to an imported record. The date extends a streak
 * but adds no win, because the totals of the record already include it.
 */
const IMPORTED_WIN = -1;

/**
 * Adds the wins of imported records, from the date `from` on, to the player's scores, and sorts them by date. If a
 * date has both, the game played in Wordish decides. The exception is a loss while catching up: the streak already
 * had that date, so the loss is counted and the imported win stays.
 */
export function withImportedWins(scores: DayScore[], records: ImportedRecord[], from: Day): DayScore[] {
  const imported = new Set(records.flatMap((record) => [...datesWon(record, from)]));
  for (const { date, score, isCaughtUp } of scores) if (score > 0 || !isCaughtUp) imported.delete(date);
  const wins = [...imported].map((date) => ({ date, score: IMPORTED_WIN }));
  return [...scores, ...wins].sort((a, b) => (a.date < b.date ? -1 : 1));
}

/** The running totals of one track's daily games, up to some date. */
export interface DailyTotals {
  /** The number of wins for each number of guesses. */
  wins: Record<number, number>;
  losses: number;
  maxStreak: number;
  latestWin?: number;
  latestRun?: WinningRun;
}

export const EMPTY_TOTALS: DailyTotals = { wins: {}, losses: 0, maxStreak: 0 };

/** Adds one date's score to the running totals. Scores must be added in order of date. */
export function addScore(count: DailyTotals, { date, score }: DayScore): DailyTotals {
  if (score === 0) return { ...count, losses: count.losses + 1 };
  const lastDay = dayNumber(date);
  const length = count.latestRun?.lastDay === lastDay - 1 ? count.latestRun.length + 1 : 1;
  const endsElsewhere = score === IMPORTED_WIN;
  return {
    wins: endsElsewhere ? count.wins : { ...count.wins, [score]: (count.wins[score] ?? 0) + 1 },
    losses: count.losses,
    maxStreak: Math.max(count.maxStreak, length),
    latestWin: endsElsewhere ? count.latestWin : score,
    latestRun: { lastDay, length, endsElsewhere },
  };
}

/** Everything that the statistics of a daily track are computed from. */
interface Results {
  /** The totals of the older dates, all of which are before today. */
  earlier: DailyTotals;
  /** The scores of the dates after those, oldest first. */
  later: DayScore[];
  records: ImportedRecord[];
  /** Tells whether a recent date's game can be opened and is not finished. */
  isPlayable: (date: Day) => boolean;
}

/** Computes the statistics of a daily track as of `today`. `rows` is the length of the guess distribution. */
export function dailyStats(results: Results, rows: number, today: Day): Stats & Streak {
  const { earlier, later, records, isPlayable } = results;
  const lastDay = latestPlausibleDay(today);
  const runs: WinningRun[] = [];
  let count = earlier;
  for (const score of later.filter(({ date }) => date <= lastDay)) {
    count = addScore(count, score);
    if (count.latestRun) runs.push(count.latestRun);
  }
  const isLostToday = later.some(({ date, score }) => date === today && score === 0);
  const streak = streakOf({ runs: isLostToday ? [] : runs, records, isPlayable }, today);
  const distribution = Array.from({ length: rows }, (_, row) =>
    sum([count.wins[row + 1] ?? 0, ...records.map(({ wins }) => wins[row] ?? 0)]),
  );
  return {
    ...statsFromDistribution(distribution, count.losses + sum(records.map(({ losses }) => losses))),
    ...streak,
    maxStreak: Math.max(count.maxStreak, ...records.map(({ maxStreak }) => maxStreak)),
    latestWin: count.latestWin,
  };
}
