import { lastBelievableDay } from './ahead';
import type { ImportedRecord } from './records';
import { dayNumber, dayOfMoment, secondsOf, type Day, type Moment } from '../game/calendar';
import { isDated, type DatedGame, type Game } from '../game/game';
import { gamesIn, type Tally } from '../game/tally';

/** "Start again": a line from which the figures count. It changes no game. */
export interface Restart {
  /** Seconds since 1970: a tool that rewrites a file's times leaves a number alone. */
  at: number;
  /** The ends of dailies that were over by then, though their stamps are no earlier than `at`. */
  ended: number[];
  /** Likewise the `savedAt` of records that were there by then, where it is later than `at`. */
  saved?: number[];
  /** By id, what each tally had counted: its wins by guesses, losses, hinted games. */
  tallies: Record<string, number[]>;
}

// Restarts travel among the settings, which share one item of browser sync. These keep them to half of it.
const KEPT_RESTARTS = 2;
const NOTED_TALLIES = 32;

const countsOf = ({ wins, losses, hinted }: Tally): number[] => [...wins, losses, hinted];

export function isRestartAhead({ at }: Restart, today: Day): boolean {
  return Math.floor(at / 86_400) > dayNumber(lastBelievableDay(today));
}

export function restartInForce(restarts: readonly Restart[], today: Day): Restart | undefined {
  return restarts.findLast((restart) => !isRestartAhead(restart, today));
}

/** The list with a restart added. It keeps the one before, for an undo to go back to. */
export function withRestart(
  restarts: readonly Restart[],
  history: { dailies: Iterable<DatedGame>; tallies: Iterable<Tally>; records: ImportedRecord[] },
  now: Moment,
): Restart[] {
  const at = secondsOf(now);
  const lastDay = lastBelievableDay(dayOfMoment(now));
  const ended = [...history.dailies].flatMap(({ endedAt }) =>
    endedAt && secondsOf(endedAt) >= at && dayOfMoment(endedAt) <= lastDay ? [secondsOf(endedAt)] : [],
  );
  const saved = history.records.map(({ savedAt }) => savedAt).filter((savedAt) => savedAt > at);
  // A tally that has lain idle needs no note: its last game is from before the restart.
  const latest = [...history.tallies]
    .sort((a, b) => secondsOf(b.lastPlayedAt) - secondsOf(a.lastPlayedAt))
    .slice(0, NOTED_TALLIES);
  const tallies = Object.fromEntries(latest.map((tally) => [tally.id, countsOf(tally)]));
  return [...restarts, { at, ended, tallies, ...(saved.length > 0 && { saved }) }].slice(-KEPT_RESTARTS);
}

export function endsAfter(game: Game, restart: Restart | undefined): boolean {
  if (!restart || !game.endedAt) return true;
  const end = secondsOf(game.endedAt);
  return end >= restart.at && !(isDated(game) && restart.ended.includes(end));
}

/** Whether a record counts. A restart leaves out those that were there before it. */
export function isSavedAfter({ savedAt }: { savedAt: number }, restart: Restart | undefined): boolean {
  return !restart || (savedAt > restart.at && !restart.saved?.includes(savedAt));
}

function countsBefore(tally: Tally, restart: Restart): number[] {
  const own = tally.sinceRestarts?.find(({ at }) => at === restart.at);
  if (own) return own.before;
  return secondsOf(tally.lastPlayedAt) < restart.at ? countsOf(tally) : (restart.tallies[tally.id] ?? []);
}

/** The tally as if it had begun at the restart. */
export function tallySince(tally: Tally, restart: Restart | undefined): Tally {
  if (!restart) return tally;
  const before = countsBefore(tally, restart);
  const counts = countsOf(tally).map((count, index) => Math.max(0, count - (before[index] ?? 0)));
  const [losses = 0, hinted = 0] = counts.slice(tally.wins.length);
  const since = { ...tally, wins: counts.slice(0, tally.wins.length), losses, hinted };
  const streak = Math.min(tally.streak, gamesIn(since));
  // A browser that has not heard of the restart notes no best run, and then its current one stands in.
  const noted = tally.sinceRestarts?.find(({ at }) => at === restart.at)?.maxStreak ?? 0;
  const maxStreak = gamesIn(since) === gamesIn(tally) ? tally.maxStreak : Math.max(streak, noted);
  return { ...since, streak, maxStreak };
}

/** Notes in a tally that was just raised what its counts alone cannot tell: its best run since each restart. */
export function withRestartsNoted(before: Tally, raised: Tally, restarts: readonly Restart[]): Tally {
  const sinceRestarts = restarts.map((restart) => {
    const since = tallySince(before, restart);
    const streak = raised.streak > 0 ? since.streak + 1 : 0;
    return {
      at: restart.at,
      before: countsBefore(before, restart),
      maxStreak: Math.max(since.maxStreak, streak),
    };
  });
  return { ...raised, sinceRestarts: sinceRestarts.length > 0 ? sinceRestarts : undefined };
}
