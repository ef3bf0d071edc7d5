import { sum } from '../stats/stats';

/** What one letter of a guess tests: whether the answer has at least `copy` of that letter. */
export interface LetterTest {
  letter: string;
  /** 1 for the letter's first use in the guess, 2 for its second. */
  copy: number;
  /** The fraction of the possible answers that have at least `copy` of the letter. */
  share: number;
  /** How uncertain the test's result is: 1 when half of the answers pass it, and 0 when all or none do. */
  doubt: number;
  /** How uncertain it is, on the same scale, whether the letter's tile turns green. */
  placeDoubt: number;
}

/** Works on whole numbers, so that 3 of 7 and 4 of 7 give exactly the same doubt. */
const doubtOf = (passing: number, total: number): number => (4 * passing * (total - passing)) / total ** 2;

function copiesIn(word: string, letter: string): number {
  let copies = 0;
  for (let place = 0; place < word.length; place++) if (word[place] === letter) copies++;
  return copies;
}

/** One test for each letter of the word, in the word's order. */
function testsIn(word: string, answers: readonly string[]): LetterTest[] {
  return [...word].map((letter, place) => {
    const copy = copiesIn(word.slice(0, place + 1), letter);
    const having = answers.filter((answer) => copiesIn(answer, letter) >= copy).length;
    const havingThere = answers.filter((answer) => answer[place] === letter).length;
    return {
      letter,
      copy,
      share: having / answers.length,
      doubt: doubtOf(having, answers.length),
      placeDoubt: doubtOf(havingThere, answers.length),
    };
  });
}

/** The letters that `word` tests and `other` does not, starting with the one whose result is least certain. */
export function letterTestsOnlyIn(word: string, other: string, answers: readonly string[]): LetterTest[] {
  return testsIn(word, answers)
    .filter(({ letter, copy }) => copiesIn(other, letter) < copy)
    .sort((a, b) => b.doubt - a.doubt);
}

/**
 * Among the letters that `word` places differently from `other`, finds the one whose chance of turning green is nearest
 * to even. Positions count from 0.
 */
export function bestPlaceOnlyIn(
  word: string,
  other: string,
  answers: readonly string[],
): { letter: string; position: number } | undefined {
  const [best] = testsIn(word, answers)
    .map((test, position) => ({ ...test, position }))
    .filter(({ letter, position, placeDoubt }) => other[position] !== letter && placeDoubt > 0)
    .sort((a, b) => b.placeDoubt - a.placeDoubt);
  return best && { letter: best.letter, position: best.position };
}

/** How many answers a guess leaves on average, given the groups into which its clue splits them. */
export const meanLeft = (groups: readonly (readonly unknown[])[]): number =>
  sum(groups.map(({ length }) => length ** 2)) / sum(groups.map(({ length }) => length));

/** How many answers a word would leave on average if its clue showed which letters are there, but not where. */
export function meanLeftByLetters(word: string, answers: readonly string[]): number {
  const lettersFound = (answer: string): string =>
    Array.from(word, (letter) => Math.min(copiesIn(word, letter), copiesIn(answer, letter))).join('');
  return meanLeft([...Map.groupBy(answers, lettersFound).values()]);
}
