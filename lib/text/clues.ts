import type { Board } from '../game/boards';
import { knowledgeFrom } from '../game/knowledge';
import { text } from './catalogue';
import { listOf, ordinal, sentences, upper } from './phrases';

/** Describes in words what the guesses have revealed about the answer. */
export function cluesText(guesses: readonly string[], answer: string, guessesLeft: number): string {
  const { placed, notAt, atLeast, atMost } = knowledgeFrom(guesses, answer);
  const { clues } = text;
  const found = placed.flatMap((letter, index) =>
    letter ? [clues.placed({ letter: upper(letter), place: index + 1 })] : [],
  );
  const elsewhere = [...atLeast].flatMap(([letter, copies]) => {
    const inPlace = placed.filter((other) => other === letter).length;
    if (copies <= inPlace) return [];
    const ruledOut = notAt.flatMap((letters, index) => (letters.has(letter) ? [ordinal(index)] : []));
    const places = listOf(ruledOut, 'disjunction');
    return [clues.unplaced({ count: copies - inPlace, another: inPlace > 0, letter: upper(letter), places })];
  });
  const absent = [...atMost].flatMap(([letter, copies]) => (copies === 0 ? [upper(letter)] : [])).sort();
  const naming = (message: typeof clues.absent, items: string[]): string | false =>
    items.length > 0 && message({ letters: items.join(', ') });
  return sentences(
    atLeast.size + atMost.size === 0 && clues.none,
    naming(clues.inPlace, found),
    naming(clues.toPlace, elsewhere),
    naming(clues.absent, absent),
    guessesLeft < Infinity && clues.guessesLeft({ count: guessesLeft }),
  );
}

/** Describes what is known about one of several boards, and names the board by its number. */
export function boardClues({ answer, guesses, isSolved }: Board, index: number): string {
  const clues = isSolved
    ? `${upper(answer)}. ${text.boards.solvedIn({ guesses: guesses.length })}`
    : cluesText(guesses, answer, Infinity);
  return text.boards.aboutBoard({ board: index + 1, clues });
}
