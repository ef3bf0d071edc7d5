import type { Game } from '../game/game';
import { scoreGuess, type Mark } from '../game/score';

const SHARED_ROWS = 8;

export function marksOf(game: Game): Mark[][] {
  return game.guesses.map((guess) => scoreGuess(guess, game.answer));
}

/** Of a long game, the last rows. */
export function emojiGrid(game: Game, squares: Record<Mark, string>): string {
  return marksOf(game)
    .slice(-SHARED_ROWS)
    .map((row) => row.map((mark) => squares[mark]).join(''))
    .join('\n');
}
