import { addDays, dayNumber, dayOf, type Day } from '../game/calendar';
import { CLASSIC } from '../game/rules';
import {
  datesWon,
  gamesInRecord,
  LARGEST_FIGURE,
  type ImportedFigures,
  type ImportedRecord,
} from './records';

/** One person's results in another game. It maps a date's `dayNumber` to the guesses taken, or to 0 for a loss. */
export type Scores = Map<number, number>;

/** A record keeps the dates of its results for this many days, so that it always fits one item of browser sync. */
export const DATED_DAYS = 365;

const DAY_ZERO: Day = '1970-01-01';

export const dayAt = (number: number): Day => addDays(DAY_ZERO, number);

const daysWon = (figures: ImportedFigures): number[] => Array.from(datesWon(figures, DAY_ZERO), dayNumber);

/** Turns days won, latest first, into the lengths of streaks and gaps: 9, 8, 5 gives 2, 2, 1. */
function runsBack(won: readonly number[]): number[] {
  const runs: number[] = [];
  won.forEach((day, index) => {
    const gap = (won[index - 1] ?? day + 1) - day - 1;
    if (gap > 0) runs.push(gap, 1);
    else runs.push((runs.pop() ?? 0) + 1);
  });
  return runs;
}

/** Adds results that the figures do not cover yet. A day with no result ends a streak, as a loss does. */
function withScores(figures: ImportedFigures, scores: Scores): ImportedFigures {
  const daysWith = (score: number): number[] => [...scores.keys()].filter((day) => scores.get(day) === score);
  const newWins = figures.wins.map((_, row) => daysWith(row + 1));
  const won = [...daysWon(figures), ...newWins.flat()].sort((a, b) => b - a);
  const lost = [...(figures.lossDates ?? []).map(dayNumber), ...daysWith(0)].sort((a, b) => b - a);
  const [lastWin = -1] = won;
  const [lastLoss = -1] = lost;
  const runs = runsBack(won);
  const isAlive = lastWin > lastLoss && (figures.streak > 0 || scores.has(lastWin));
  const cutoff = Math.max(lastWin, lastLoss) - DATED_DAYS;
  const isCut = [won.at(-1), lost.at(-1)].some((day) => day !== undefined && day <= cutoff);
  return {
    ...figures,
    wins: figures.wins.map((count, row) => count + (newWins[row]?.length ?? 0)),
    losses: figures.losses + daysWith(0).length,
    streak: isAlive ? (runs[0] ?? 0) : 0,
    maxStreak: Math.max(figures.maxStreak, ...runs.filter((_, turn) => turn % 2 === 0)),
    ...(won.length > 0 && { lastWin: dayAt(lastWin), runs: runs.slice(0, DATED_DAYS) }),
    lossDates: lost.filter((day) => day > cutoff).map(dayAt),
    ...(isCut && dayAt(cutoff) > (figures.undatedTo ?? '') && { undatedTo: dayAt(cutoff) }),
  };
}

/** Works out the totals and streaks of a game that allows `rows` guesses. */
export function figuresFromScores(scores: Scores, rows = CLASSIC.rows): ImportedFigures {
  return withScores({ wins: Array<number>(rows).fill(0), losses: 0, streak: 0, maxStreak: 0 }, scores);
}

/** Finds the date up to which a record must be taken to hold every game, because it does not know their dates. */
function undatedEnd({ lossDates, undatedTo, lastWin, streak, savedAt }: ImportedRecord): Day | undefined {
  if (lossDates) return undatedTo;
  if (streak > 0) return lastWin;
  // Its last game was lost, on a day after its last win, and may be as late as the day on which it was saved.
  return dayAt(Math.max(dayNumber(dayOf(new Date(savedAt * 1000))), dayNumber(lastWin ?? DAY_ZERO) + 1));
}

/** Whether the player would lose games, a streak or a later win if these figures took the place of the others. */
function isSmaller(figures: ImportedFigures, than: ImportedFigures): boolean {
  const lastWin = figures.lastWin ?? '';
  const otherLastWin = than.lastWin ?? '';
  return (
    gamesInRecord(figures) < gamesInRecord(than) ||
    figures.maxStreak < than.maxStreak ||
    (lastWin < otherLastWin && (lastWin !== '' || than.streak > 0)) ||
    (lastWin === otherLastWin && figures.streak < than.streak)
  );
}

/** What becomes of a record when the player brings figures from the same game again. */
export interface Combined {
  /** The new figures replace the record, or extend it, or else it stays as it is. */
  outcome: 'replaces' | 'extends' | 'covered' | 'smaller';
  figures: ImportedFigures;
}

/** Combines a record with new figures, so that it never shrinks. `scores` are the dated results behind them, if any. */
export function combineRecord(record: ImportedRecord, brought: ImportedFigures, scores?: Scores): Combined {
  const replaced: Combined = { outcome: 'replaces', figures: brought };
  if (!scores) return isSmaller(brought, record) ? { outcome: 'smaller', figures: record } : replaced;
  const undatedTo = undatedEnd(record);
  const lastUndated = dayNumber(undatedTo ?? DAY_ZERO);
  const known = new Set([...daysWon(record), ...(record.lossDates ?? []).map(dayNumber)]);
  const fresh = new Map([...scores].filter(([day]) => day > lastUndated && !known.has(day)));
  const extended = withScores({ ...record, undatedTo }, fresh);
  if (gamesInRecord(brought) > gamesInRecord(extended) && !isSmaller(brought, extended)) return replaced;
  if (fresh.size === 0) return { outcome: 'covered', figures: record };
  const fits = gamesInRecord(extended) <= LARGEST_FIGURE;
  return fits ? { outcome: 'extends', figures: extended } : { outcome: 'smaller', figures: record };
}
