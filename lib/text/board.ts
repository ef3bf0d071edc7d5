import type { Game } from '../game/game';
import type { Rules } from '../game/rules';
import { scoreGuess, type Mark } from '../game/score';
import { BLANK } from '../input/row';
import { text } from './catalogue';
import { sentences, upper } from './phrases';
import { outcomeText, praiseText } from './result';

/** Describes a tile for screen readers: its letter and, once it is scored, its mark. */
export function tileText(letter: string, mark?: Mark): string {
  if (!letter) return text.board.emptyTile;
  if (letter === BLANK) return text.board.blank;
  return mark
    ? text.board.markedTile({ letter: upper(letter), mark: text.board.marks[mark] })
    : upper(letter);
}

/** Describes a tile of the row being typed, with its position in the row. */
export function cursorPositionText(position: number, letters: string): string {
  return text.board.place({ place: position + 1, tile: tileText(letters.charAt(position)) });
}

/** Reads out a scored guess: the word, then each letter with its mark. */
export function scoredWordText(word: string, marks: readonly Mark[]): string {
  const tiles = marks.map((mark, index) => tileText(word.charAt(index), mark)).join('; ');
  return text.board.scoredWord({ word: upper(word), tiles });
}

/**
 * Words the latest guess of a game on one board: `spoken` is for screen readers, and `shown` is the praise for a
 * win, of which a mode can pass its own. A loss shows nothing, because the result card names the word.
 */
export function guessAnnouncement(
  game: Game,
  rules: Rules,
  praise?: string,
): { spoken: string; shown?: string } {
  const { guesses, answer } = game;
  const row = guesses.length;
  const guess = guesses.at(-1) ?? '';
  const spoken = text.play.scoredGuess({ row, scored: scoredWordText(guess, scoreGuess(guess, answer)) });
  if (guess === answer)
    return { spoken: `${spoken} ${text.play.won({ guesses: row })}`, shown: praiseText(game, rules, praise) };
  if (row < rules.rows) return { spoken };
  return { spoken: sentences(spoken, text.play.lost, outcomeText(game, rules)) };
}

/** Describes a whole row for screen readers, whether it is scored, being typed or empty. */
export function rowText(index: number, letters: string, marks?: readonly Mark[]): string {
  const row = index + 1;
  if (marks) return text.board.scoredRow({ row, scored: scoredWordText(letters, marks) });
  return letters
    ? text.board.typedRow({ row, letters: [...letters].map((letter) => tileText(letter)).join(' ') })
    : text.board.emptyRow({ row });
}
