import { letterMarks, type Mark } from './score';

export interface Board {
  answer: string;
  /** Those that went to it: a solved board takes no more. */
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

/** What a key knows of one board. */
export type KeyClue = Mark | 'solved';

/** For each letter that an unsolved board has been asked about, its clue on every board. */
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
