import type { Game } from '../game/game';
import { scoreGuess, type Mark } from '../game/score';

const SHARED_ROWS = 8;

/** The colours of every tile of a game, row by row. */
export function tileMarksOf(game: Game): Mark[][] {
  return game.guesses.map((guess) => scoreGuess(guess, game.answer));
}

/** Draws a game as rows of emoji squares. A long game shows only its last rows. */
export function emojiGrid(game: Game, squares: Record<Mark, string>): string {
  return tileMarksOf(game)
    .slice(-SHARED_ROWS)
    .map((row) => row.map((mark) => squares[mark]).join(''))
    .join('\n');
}
