import type { Game } from '../game/game';
import { scoreGuess, type Mark } from '../game/score';

export function marksOf(game: Game): Mark[][] {
  return game.guesses.map((guess) => scoreGuess(guess, game.answer));
}

export function emojiGrid(game: Game, squares: Record<Mark, string>): string {
  return marksOf(game)
    .map((row) => row.map((mark) => squares[mark]).join(''))
    .join('\n');
}
