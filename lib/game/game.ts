import { dayOfMoment, daysBetween, type Day, type Moment } from './calendar';
import type { Difficulty } from './difficulty';
import { isSpelledIn, type Language, type WordLength } from './language';

export const MAX_GUESSES = 6;

export interface Result {
  won: boolean;
  guessCount: number;
}

interface GameFacts {
  language: Language;
  length: WordLength;
  answer: string;
  guesses: string[];
  difficulty: Difficulty;
  /** The first guess. */
  startedAt?: Moment;
  /** Present exactly when the game is over. */
  endedAt?: Moment;
}

/** Stored from its first guess on. */
export interface DailyGame extends GameFacts {
  kind: 'daily';
  date: Day;
  startedAt: Moment;
  /** Stands in for `guesses`, then empty, where browser sync had no room for the board. */
  result?: Result;
}

export interface PracticeGame extends GameFacts {
  kind: 'practice';
  id: string;
  hinted?: boolean;
  gaveUp?: boolean;
}

export interface ChallengeGame extends GameFacts {
  kind: 'challenge';
  /** The challenge code. */
  id: string;
}

export type Game = DailyGame | PracticeGame | ChallengeGame;

export function isOver(game: Game): boolean {
  return game.endedAt !== undefined;
}

export function isUnderWay(game: Game | undefined): boolean {
  return game !== undefined && game.guesses.length > 0 && !isOver(game);
}

export function resultOf(game: Game): Result | undefined {
  if (!isOver(game)) return undefined;
  if (game.kind === 'daily' && game.result) return game.result;
  return { won: game.guesses.at(-1) === game.answer, guessCount: game.guesses.length };
}

/** Ranks finished games: a loss counts as one guess more than the board has rows. */
export function triesOf(game: Game): number {
  const result = resultOf(game);
  return result?.won ? result.guessCount : MAX_GUESSES + 1;
}

export function withGuess<G extends Game>(game: G, guess: string, now: Moment): G {
  const guesses = [...game.guesses, guess];
  const ends = guess === game.answer || guesses.length === MAX_GUESSES;
  return { ...game, guesses, startedAt: game.startedAt ?? now, ...(ends && { endedAt: now }) };
}

/** Whether it was begun on its own date and ended, or can still end, by the close of the next. */
export function canCount(game: DailyGame, today: Day): boolean {
  const lastDay = game.endedAt === undefined ? today : dayOfMoment(game.endedAt);
  return (
    dayOfMoment(game.startedAt) === game.date &&
    (lastDay === game.date || daysBetween(game.date, lastDay) <= 1)
  );
}

/** Only such games count in the daily stats. */
export function isOnTime(game: DailyGame): boolean {
  return isOver(game) && canCount(game, game.date);
}

export type Impossibility = 'bad-word' | 'too-many-guesses' | 'guess-after-win' | 'bad-ending' | 'no-guesses';

/**
 * Why no play could have led to this game, if so. Word lists and the order of its times are not
 * consulted: lists change, and clocks get set back.
 */
export function findImpossibility(game: Game): Impossibility | undefined {
  const { answer, guesses } = game;
  const fits = (word: string): boolean => word.length === game.length && isSpelledIn(game.language, word);
  if (!fits(answer) || !guesses.every(fits)) return 'bad-word';
  if (guesses.length > MAX_GUESSES) return 'too-many-guesses';
  if (guesses.slice(0, -1).includes(answer)) return 'guess-after-win';

  if (game.kind === 'daily' && game.result) {
    const { won, guessCount } = game.result;
    const possible = won ? guessCount >= 1 && guessCount <= MAX_GUESSES : guessCount === MAX_GUESSES;
    return possible && isOver(game) && guesses.length === 0 ? undefined : 'bad-ending';
  }
  if (game.kind === 'daily' && guesses.length === 0) return 'no-guesses';
  const gaveUp = game.kind === 'practice' && game.gaveUp === true;
  const ended = gaveUp || guesses.at(-1) === answer || guesses.length === MAX_GUESSES;
  return ended === isOver(game) ? undefined : 'bad-ending';
}
