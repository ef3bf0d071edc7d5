import { letterMarks, type Mark } from './score';

/** One of the boards in a game that has several answers. */
export interface Board {
  answer: string;
  /** The guesses shown on this board. A solved board gets no more. */
  guesses: string[];
  isSolved: boolean;
}

export function boardsAfter(guesses: readonly string[], answers: readonly string[]): Board[] {
  return answers.map((answer) => {
    const solvedAt = guesses.indexOf(answer);
    return {
      answer,
      guesses: guesses.slice(0, solvedAt < 0 ? undefined : solvedAt + 1),
      isSolved: solvedAt >= 0,
    };
  });
}

/** What a letter's key shows for one board: the letter's colour there, or that the board is solved. */
export type KeyClue = Mark | 'solved';

/** For each letter guessed on an unsolved board, what its key shows for every board. */
export function keyClues(boards: readonly Board[]): Record<string, KeyClue[]> {
  const marks = boards.map((board) =>
    board.isSolved ? undefined : letterMarks(board.guesses, board.answer),
  );
  const letters = new Set(marks.flatMap((known) => Object.keys(known ?? {})));
  return Object.fromEntries(
    [...letters].map((letter) => [
      letter,
      marks.map((known) => (known ? (known[letter] ?? 'absent') : 'solved')),
    ]),
  );
}
