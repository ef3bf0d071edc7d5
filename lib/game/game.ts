import { dayOfMoment, daysBetween, type Day, type Moment } from './calendar';
import type { Difficulty } from './difficulty';
import { isSpelledIn } from './language';
import type { Puzzle } from './track';
import { isClassic, type Rules } from './rules';

/** How a finished game ended. */
export interface Result {
  won: boolean;
  guessCount: number;
}

export interface Game extends Puzzle {
  /** The word to find. A game on several boards has one word for each, separated by spaces. */
  answer: string;
  guesses: string[];
  difficulty: Difficulty;
  /** Distinguishes successive games in a mode without dates, such as one practice game from the next. */
  id?: string;
  hinted?: boolean;
  gaveUp?: boolean;
  /** The answer of this challenge is not in the word list, so its guesses need not be either. */
  isUnlisted?: boolean;
  /** When the first guess was made. */
  startedAt?: Moment;
  /** When the game ended. It is set if and only if the game is over. */
  endedAt?: Moment;
}

/** The daily game of one date, in any mode. It is stored only once it has a guess. */
export interface DatedGame extends Game {
  date: Day;
  startedAt: Moment;
  /** Set when the guesses were dropped to fit the quota of browser sync. `guesses` is then empty. */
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

/** Tells whether a game has at least one guess and is not over. */
export function isUnderWay(game: Game | undefined): boolean {
  return game !== undefined && game.guesses.length > 0 && !isOver(game);
}

/** Returns how a game ended, or undefined if it is not over. */
export function resultOf(game: Game): Result | undefined {
  if (!isOver(game)) return undefined;
  if (isDated(game) && game.result) return game.result;
  return { won: isSolvedBy(game.guesses, game), guessCount: game.guesses.length };
}

/** Returns the guesses that a finished game took, counting a loss as one more than the board has rows. */
export function triesOf(game: Game, { rows }: Rules): number {
  const result = resultOf(game);
  return result?.won ? result.guessCount : rows + 1;
}

/** Returns a copy of the game with one more guess, which ends it if it wins or fills the last row. */
export function withGuess<G extends Game>(game: G, guess: string, now: Moment, { rows }: Rules): G {
  const guesses = [...game.guesses, guess];
  const ends = isSolvedBy(guesses, game) || guesses.length === rows;
  return { ...game, guesses, startedAt: game.startedAt ?? now, ...(ends && { endedAt: now }) };
}

/** A daily counts if it is finished within this many days after its date, so that a weekend away can be made up. */
export const CATCH_UP_DAYS = 3;

/** Tells whether the daily of `date` counts in the statistics if it is finished on the day `finishedOn`. */
export const countsIfFinishedOn = (date: Day, finishedOn: Day): boolean =>
  daysBetween(date, finishedOn) <= CATCH_UP_DAYS;

/** Tells whether a daily was finished in time to count in the statistics, by the clock where it was played. */
export function isOnTime({ date, endedAt }: DatedGame): boolean {
  return endedAt !== undefined && countsIfFinishedOn(date, dayOfMoment(endedAt));
}

/**
 * Tells whether a finished daily is shared as "played late". One that was begun after its date may still count for
 * the player, but friends could have given its word away by then.
 */
export function wasPlayedLate(game: DatedGame): boolean {
  return dayOfMoment(game.startedAt) > game.date || !isOnTime(game);
}

/** A reason why stored or imported data cannot be a game that was really played. */
export type Impossibility = 'bad-word' | 'too-many-guesses' | 'guess-after-win' | 'bad-ending' | 'no-guesses';

/**
 * Checks a stored or imported game against the rules, and returns what is wrong with it, if anything. It checks
 * neither the word lists nor the order of the timestamps, because lists change and clocks get set back.
 */
export function findRuleViolation(game: Game, rules: Rules): Impossibility | undefined {
  const { rows, boards } = rules;
  const { guesses } = game;
  const answers = answersOf(game);
  const fits = (word: string): boolean => word.length === game.length && isSpelledIn(game.language, word);
  const result = isDated(game) ? game.result : undefined;
  // When its guesses are dropped to fit browser sync, only a classic game still stores its answer.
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
