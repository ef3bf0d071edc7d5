import type { Knowledge, Violation } from '../game/difficulty';
import { text } from './catalogue';
import { listOf, ordinal, sentences, upper } from './phrases';

/** What a message about a broken rule may name. */
export function violationValues(violation: Violation): { letter: string; place: number; count: number } {
  return {
    letter: upper(violation.letter),
    place: 'position' in violation ? violation.position + 1 : 0,
    count: 'count' in violation ? violation.count : 0,
  };
}

/** What is known so far. */
export function cluesText({ placed, notAt, atLeast, atMost }: Knowledge, guessesLeft: number): string {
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
