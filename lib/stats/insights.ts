import { dayOfMoment, type Day } from '../game/calendar';
import { resultOf, triesOf, type Game } from '../game/game';
import { percentOf } from './percent';
import { distributionLength, type Rules } from '../game/rules';
import { sum } from './stats';

/** A group of consecutive games that makes one point of a trend chart. */
export interface TrendGroup<G> {
  from: Day;
  to: Day;
  games: G[];
}

/** One point of the chart of average guesses over time. */
export interface TrendPoint {
  from: Day;
  to: Day;
  /** The average number of guesses. A loss counts as one guess more than the board has rows. */
  average: number;
}

/** A word that the player uses as a first guess, and how those games went. */
export interface Opener {
  word: string;
  played: number;
  winRate: number;
  /** The average covers only the games that were won. */
  averageGuesses?: number;
}

const TREND_POINTS = 12;
const LEAST_GAMES_A_POINT = 2;
const OPENERS_SHOWN = 5;

const dayPlayed = (game: Game): Day => game.date ?? dayOfMoment(game.endedAt ?? '');
export const meanOf = (numbers: number[]): number => sum(numbers) / numbers.length;

/**
 * Splits finished games, oldest first, into groups of nearly equal size, one for each point of a trend chart. It
 * returns no groups if there are too few games for two points.
 */
export function groupForTrend<G extends Game>(games: readonly G[]): TrendGroup<G>[] {
  const points = Math.min(TREND_POINTS, Math.floor(games.length / LEAST_GAMES_A_POINT));
  if (points < 2) return [];
  const edge = (point: number): number => Math.round((point * games.length) / points);
  return Array.from({ length: points }, (_, point) => {
    const run = games.slice(edge(point), edge(point + 1));
    const days = run.map(dayPlayed);
    return { from: days[0] ?? '', to: days.at(-1) ?? '', games: run };
  });
}

/** Returns the points of the chart of average guesses over time. */
export function trendOf(games: readonly Game[], rules: Rules): TrendPoint[] {
  return groupForTrend(games).map(({ from, to, games: run }) => ({
    from,
    to,
    average: meanOf(run.map((game) => Math.min(triesOf(game, rules), distributionLength(rules) + 1))),
  }));
}

/** Returns the player's most used first guesses in these finished games, the most frequent first. */
export function openersOf(games: readonly Game[]): Opener[] {
  return [...Map.groupBy(games, (game) => game.guesses[0] ?? '')]
    .filter(([word]) => word !== '')
    .sort(([wordA, gamesA], [wordB, gamesB]) => gamesB.length - gamesA.length || (wordA < wordB ? -1 : 1))
    .slice(0, OPENERS_SHOWN)
    .map(([word, played]) => {
      const wins = played.map(resultOf).flatMap((result) => (result?.won ? [result.guessCount] : []));
      return {
        word,
        played: played.length,
        winRate: percentOf(wins.length, played.length),
        averageGuesses: wins.length > 0 ? meanOf(wins) : undefined,
      };
    });
}
