import { tallySinceRestart, type Restart } from './restart';
import { sum, statsFromDistribution, type Stats } from './stats';
import { gamesIn, type Tally } from '../game/tally';

// A stamp may be this far ahead and still be believed, since correct clocks differ a little.
const DRIFT_MS = 10 * 60_000;

/** Finds the tally that was played last. A stamp in the future is wrong, so it is used only if all the stamps are. */
function playedLast(tallies: readonly Tally[], now: number): Tally | undefined {
  const timeOf = (tally: Tally): number => Date.parse(tally.lastPlayedAt);
  const inOrder = tallies.toSorted((a, b) => timeOf(a) - timeOf(b) || (a.id < b.id ? -1 : 1));
  return inOrder.findLast((tally) => timeOf(tally) <= now + DRIFT_MS) ?? inOrder.at(-1);
}

/** Adds up the tallies of one track. `now` is in milliseconds since 1970. */
export function tallyStats(all: readonly Tally[], rows: number, now: number, restart?: Restart): Stats {
  const tallies = all.map((tally) => tallySinceRestart(tally, restart)).filter((tally) => gamesIn(tally) > 0);
  const distribution = Array.from({ length: rows }, (_, row) =>
    sum(tallies.map((tally) => tally.wins[row] ?? 0)),
  );
  const last = playedLast(tallies, now);
  return {
    ...statsFromDistribution(distribution, sum(tallies.map((tally) => tally.losses))),
    currentStreak: last?.streak ?? 0,
    maxStreak: tallies.reduce((most, tally) => Math.max(most, tally.maxStreak), 0),
    latestWin: last?.lastWin || undefined,
    hinted: sum(tallies.map((tally) => tally.hinted)),
  };
}
