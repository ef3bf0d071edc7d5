import { boardsAfter, type Board, type KeyClue } from '../game/boards';
import { answersOf, type Game } from '../game/game';
import type { Rules } from '../game/rules';
import type { Mark } from '../game/score';
import { tileText } from './board';
import { text } from './catalogue';
import { listOf, sentences, upper } from './phrases';
import { outcomeText, praiseText } from './result';

const boardsOf = (game: Game | undefined): Board[] =>
  game ? boardsAfter(game.guesses, answersOf(game)) : [];
const solvedIn = (game: Game | undefined): number => boardsOf(game).filter(({ isSolved }) => isSolved).length;

export const progressText = (game: Game | undefined, { boards, rows }: Rules): string =>
  text.boards.progress({ solved: solvedIn(game), count: boards, left: rows - (game?.guesses.length ?? 0) });

/** Words the latest guess on several boards. It leaves out the marks, which would take too long to hear for each board. */
export function guessOnBoards(game: Game, rules: Rules): { spoken: string; shown?: string } {
  const row = game.guesses.length;
  const board = boardsOf(game).findIndex(({ isSolved, guesses }) => isSolved && guesses.length === row) + 1;
  const played = sentences(
    text.boards.guessed({ row, word: upper(game.guesses.at(-1) ?? '') }),
    board && text.boards.justSolved({ board }),
  );
  if (solvedIn(game) === rules.boards)
    return {
      spoken: sentences(played, text.play.won({ guesses: row })),
      shown: praiseText(game, rules, text.boards.won),
    };
  return row === rules.rows
    ? { spoken: sentences(played, text.play.lost, outcomeText(game, rules)) }
    : { spoken: sentences(played, progressText(game, rules)) };
}

/** Tells how the game stands, and how to hear the clues of a single board. */
export function boardsSummary(game: Game | undefined, rules: Rules): string {
  return sentences(progressText(game, rules), text.boards.howToAsk({ count: rules.boards }));
}

/** Describes a key for screen readers, naming the boards on which its letter is correct or present. */
export function keyLabelOnBoards(letter: string, clues: readonly KeyClue[] | undefined): string {
  const found = (['correct', 'present'] as const).flatMap((mark) => {
    const numbers = clues?.flatMap((clue, index) => (clue === mark ? [String(index + 1)] : [])) ?? [];
    return numbers.length > 0
      ? [text.boards.keyOnBoards({ mark: text.board.marks[mark], boards: listOf(numbers) })]
      : [];
  });
  if (found.length === 0) return tileText(letter, clues && 'absent');
  return text.board.markedTile({ letter: upper(letter), mark: found.join('; ') });
}

/** Builds the grid for sharing: a square for each board with the number of the guess that solved it, up to four a line. */
export function boardsGrid(game: Game, squares: Record<Mark, string>): string {
  const cells = boardsOf(game).map(({ isSolved, guesses }) =>
    isSolved ? `${squares.correct}${guesses.length}` : `${squares.absent}X`,
  );
  const columns = Math.max(2, cells.length / 2);
  return [cells.slice(0, columns), cells.slice(columns)]
    .map((line) => line.join(' '))
    .join('\n')
    .trimEnd();
}
