import { dayOfMoment, daysBetween, type Day, type Moment } from './calendar';
import type { Difficulty } from './difficulty';
import { isSpelledIn } from './language';
import type { Puzzle } from './track';
import { isClassic, type Rules } from './rules';

export interface Result {
  won: boolean;
  guessCount: number;
}

export interface Game extends Puzzle {
  /** With several boards, their words with a space between. */
  answer: string;
  guesses: string[];
  difficulty: Difficulty;
  /** Tells apart the games that follow one another on one puzzle. */
  id?: string;
  hinted?: boolean;
  gaveUp?: boolean;
  /** The first guess. */
  startedAt?: Moment;
  /** Present exactly when the game is over. */
  endedAt?: Moment;
}

/** A date's game in any mode. It is stored from its first guess on. */
export interface DatedGame extends Game {
  date: Day;
  startedAt: Moment;
  /** Stands in for `guesses`, then empty, where browser sync had no room for the board. */
  result?: Result;
}

export const isDated = (game: Game): game is DatedGame => game.date !== undefined;

export const answersOf = ({ answer }: Pick<Game, 'answer'>): string[] => answer.split(' ');

function isSolvedBy(guesses: readonly string[], game: Game): boolean {
  return answersOf(game).every((answer) => guesses.includes(answer));
}

export function isOver(game: Game): boolean {
  return game.endedAt !== undefined;
}

export function isUnderWay(game: Game | undefined): boolean {
  return game !== undefined && game.guesses.length > 0 && !isOver(game);
}

export function resultOf(game: Game): Result | undefined {
  if (!isOver(game)) return undefined;
  if (isDated(game) && game.result) return game.result;
  return { won: isSolvedBy(game.guesses, game), guessCount: game.guesses.length };
}

/** Ranks finished games: a loss counts as one guess more than the board has rows. */
export function triesOf(game: Game, { rows }: Rules): number {
  const result = resultOf(game);
  return result?.won ? result.guessCount : rows + 1;
}

export function withGuess<G extends Game>(game: G, guess: string, now: Moment, { rows }: Rules): G {
  const guesses = [...game.guesses, guess];
  const ends = isSolvedBy(guesses, game) || guesses.length === rows;
  return { ...game, guesses, startedAt: game.startedAt ?? now, ...(ends && { endedAt: now }) };
}

/** Whether it was begun on its own date and ended, or can still end, by the close of the next. */
export function canCount(game: Game, today: Day): boolean {
  if (!game.date || !game.startedAt) return false;
  const lastDay = game.endedAt === undefined ? today : dayOfMoment(game.endedAt);
  return (
    dayOfMoment(game.startedAt) === game.date &&
    (lastDay === game.date || daysBetween(game.date, lastDay) <= 1)
  );
}

/** Only such games count in the daily stats. */
export function isOnTime(game: DatedGame): boolean {
  return isOver(game) && canCount(game, game.date);
}

export type Impossibility = 'bad-word' | 'too-many-guesses' | 'guess-after-win' | 'bad-ending' | 'no-guesses';

/**
 * Why no play could have led to this game, if so. Word lists and the order of its times are not
 * consulted: lists change, and clocks get set back.
 */
export function findImpossibility(game: Game, rules: Rules): Impossibility | undefined {
  const { rows, boards } = rules;
  const { guesses } = game;
  const answers = answersOf(game);
  const fits = (word: string): boolean => word.length === game.length && isSpelledIn(game.language, word);
  const result = isDated(game) ? game.result : undefined;
  // Only a classic game keeps its answer when it is thinned.
  const hasAnswers =
    result && !isClassic(rules)
      ? game.answer === ''
      : answers.length === boards && new Set(answers).size === boards && answers.every(fits);
  if (!hasAnswers || !guesses.every(fits)) return 'bad-word';
  if (guesses.length > rows) return 'too-many-guesses';
  if (isSolvedBy(guesses.slice(0, -1), game)) return 'guess-after-win';

  if (result) {
    const { won, guessCount } = result;
    const possible = won ? guessCount >= boards && guessCount <= rows : guessCount === rows;
    return possible && isOver(game) && guesses.length === 0 ? undefined : 'bad-ending';
  }
  if (isDated(game) && guesses.length === 0) return 'no-guesses';
  const gaveUp = !isDated(game) && game.gaveUp === true;
  const ended = gaveUp || isSolvedBy(guesses, game) || guesses.length === rows;
  return ended === isOver(game) ? undefined : 'bad-ending';
}
