import type { Game } from '../game/game';
import type { Rules } from '../game/rules';
import { scoreGuess, type Mark } from '../game/score';
import { BLANK } from '../input/row';
import { text } from './catalogue';
import { upper } from './phrases';

export function tileText(letter: string, mark?: Mark): string {
  if (!letter) return text.board.emptyTile;
  if (letter === BLANK) return text.board.blank;
  return mark
    ? text.board.markedTile({ letter: upper(letter), mark: text.board.marks[mark] })
    : upper(letter);
}

/** Of a tile in the row being typed. */
export function placeText(position: number, letters: string): string {
  return text.board.place({ place: position + 1, tile: tileText(letters.charAt(position)) });
}

export function scoredText(word: string, marks: readonly Mark[]): string {
  const tiles = marks.map((mark, index) => tileText(word.charAt(index), mark)).join('; ');
  return text.board.scoredWord({ word: upper(word), tiles });
}

/** Of the last guess on one board. `praise` takes the place of the usual. */
export function guessText(
  { guesses, answer }: Game,
  { rows }: Rules,
  praise?: string,
): { spoken: string; shown?: string } {
  const row = guesses.length;
  const guess = guesses.at(-1) ?? '';
  const spoken = text.play.scoredGuess({ row, scored: scoredText(guess, scoreGuess(guess, answer)) });
  if (guess === answer) {
    const usual = row === rows ? text.play.praiseLastRow : text.play.praise({ guesses: row });
    return { spoken: `${spoken} ${text.play.won({ guesses: row })}`, shown: praise ?? usual };
  }
  if (row < rows) return { spoken };
  return { spoken: `${spoken} ${text.play.lost}`, shown: text.play.theWordWas({ word: upper(answer) }) };
}

export function rowText(index: number, letters: string, marks?: readonly Mark[]): string {
  const row = index + 1;
  if (marks) return text.board.scoredRow({ row, scored: scoredText(letters, marks) });
  return letters
    ? text.board.typedRow({ row, letters: [...letters].map((letter) => tileText(letter)).join(' ') })
    : text.board.emptyRow({ row });
}
