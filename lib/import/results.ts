import { addDays, daysBetween, type Day } from '../game/calendar';
import type { ImportedFigures } from '../stats/records';
import { CLASSIC } from '../game/rules';
import { MOST_RUNS } from './draft';
import { DAY_ZERO, type SharedGame } from './games';
import type { Share } from './shares';

/** One person's results in one game: by puzzle number, the guesses that a win took, or 0 for a loss. */
export type Scores = Map<number, number>;

export type SkipReason =
  'repeat' | 'future' | 'late' | 'mention' | 'wrong-squares' | 'other-game' | 'no-sender';

export interface Skip {
  reason: SkipReason;
  share: Share;
}

export interface Results {
  bySender: Record<SharedGame, Map<string, Scores>>;
  skips: Skip[];
}

export const numberOn = (day: Day, game: SharedGame): number => daysBetween(DAY_ZERO[game], day);

/** Gives each sender one result for each puzzle: the first with squares, or else the first. */
export function sortOut(shares: readonly Share[], hasSenders: boolean, today: Day): Results {
  const results: Results = { bySender: { Wordle: new Map(), Wordish: new Map() }, skips: [] };
  const latest = { Wordle: numberOn(today, 'Wordle'), Wordish: numberOn(today, 'Wordish') };

  function take(share: Share): SkipReason | undefined {
    const { game, sender, number, evidence } = share;
    // Chatter has many a word before a number and a fraction.
    if (!game) return evidence === 'none' ? undefined : 'other-game';
    if (evidence === 'none') return 'mention';
    if (evidence === 'other-squares') return 'wrong-squares';
    if (number > latest[game]) return 'future';
    if (share.isLate) return 'late';
    if (hasSenders && !sender) return 'no-sender';
    const scores: Scores = results.bySender[game].get(sender) ?? new Map();
    if (scores.has(number)) return 'repeat';
    results.bySender[game].set(sender, scores.set(number, share.score));
    return undefined;
  }

  const { sure = [], unsure = [] } = Object.groupBy(shares, ({ evidence }) =>
    evidence === 'squares' ? 'sure' : 'unsure',
  );
  for (const share of [...sure, ...unsure]) {
    const reason = take(share);
    if (reason) results.skips.push({ reason, share });
  }
  return results;
}

/** Days won and days not won by turns, back from the first of these numbers, which are in falling order. */
function runsBack(won: readonly number[]): number[] {
  const runs: number[] = [];
  won.forEach((number, index) => {
    const gap = (won[index - 1] ?? number + 1) - number - 1;
    if (gap > 0) runs.push(gap, 1);
    else runs.push((runs.pop() ?? 0) + 1);
  });
  return runs;
}

/** A day with no result ends a streak, as a loss does. */
export function figuresFromScores(scores: Scores, game: SharedGame): ImportedFigures {
  const numbers = [...scores.keys()].sort((a, b) => b - a);
  const won = numbers.filter((number) => scores.get(number));
  const runs = runsBack(won);
  const [lastWin] = won;
  return {
    wins: Array.from(
      { length: CLASSIC.rows },
      (_, row) => won.filter((number) => scores.get(number) === row + 1).length,
    ),
    losses: numbers.length - won.length,
    streak: lastWin === numbers[0] ? (runs[0] ?? 0) : 0,
    maxStreak: Math.max(0, ...runs.filter((_, turn) => turn % 2 === 0)),
    ...(lastWin !== undefined && {
      lastWin: addDays(DAY_ZERO[game], lastWin),
      runs: runs.slice(0, MOST_RUNS),
    }),
  };
}
