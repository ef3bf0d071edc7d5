import { dayOfMoment, type Day } from '../game/calendar';
import { resultOf, triesOf, type Game } from '../game/game';
import { percentOf } from './percent';
import { countedRows, type Rules } from '../game/rules';
import { sum } from './stats';

export interface Run<G> {
  from: Day;
  to: Day;
  games: G[];
}

export interface TrendPoint {
  from: Day;
  to: Day;
  /** A loss counts as one guess more than the board has rows. */
  average: number;
}

export interface Opener {
  word: string;
  played: number;
  winRate: number;
  /** Of the games won. */
  averageGuesses?: number;
}

const TREND_POINTS = 12;
const LEAST_GAMES_A_POINT = 2;
const OPENERS_SHOWN = 5;

const dayPlayed = (game: Game): Day => game.date ?? dayOfMoment(game.endedAt ?? '');
export const meanOf = (numbers: number[]): number => sum(numbers) / numbers.length;

/** Splits finished games, oldest first, into runs of near-equal size. Too few games give none. */
export function runsOf<G extends Game>(games: readonly G[]): Run<G>[] {
  const points = Math.min(TREND_POINTS, Math.floor(games.length / LEAST_GAMES_A_POINT));
  if (points < 2) return [];
  const edge = (point: number): number => Math.round((point * games.length) / points);
  return Array.from({ length: points }, (_, point) => {
    const run = games.slice(edge(point), edge(point + 1));
    const days = run.map(dayPlayed);
    return { from: days[0] ?? '', to: days.at(-1) ?? '', games: run };
  });
}

export function trendOf(games: readonly Game[], rules: Rules): TrendPoint[] {
  return runsOf(games).map(({ from, to, games: run }) => ({
    from,
    to,
    average: meanOf(run.map((game) => Math.min(triesOf(game, rules), countedRows(rules) + 1))),
  }));
}

/** The most played first guesses of finished games. */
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
