/** What one letter of a guess tests: whether the answer has at least `copy` of that letter. */
export interface LetterTest {
  letter: string;
  /** 1 for the letter's first use in the guess, 2 for its second. */
  copy: number;
  /** The fraction of the possible answers that have at least `copy` of the letter. */
  share: number;
  /** How uncertain the test's result is: 1 when half of the answers pass it, and 0 when all or none do. */
  doubt: number;
}

const doubtOf = (share: number): number => 4 * share * (1 - share);

function copiesIn(word: string, letter: string): number {
  let copies = 0;
  for (let place = 0; place < word.length; place++) if (word[place] === letter) copies++;
  return copies;
}

const shareOf = (answers: readonly string[], has: (answer: string) => boolean): number =>
  answers.filter(has).length / answers.length;

/** The letters that `word` tests and `other` does not, starting with the one whose result is least certain. */
export function letterTestsOnlyIn(word: string, other: string, answers: readonly string[]): LetterTest[] {
  return [...word]
    .map((letter, place) => ({ letter, copy: copiesIn(word.slice(0, place + 1), letter) }))
    .filter(({ letter, copy }) => copiesIn(other, letter) < copy)
    .map(({ letter, copy }) => {
      const share = shareOf(answers, (answer) => copiesIn(answer, letter) >= copy);
      return { letter, copy, share, doubt: doubtOf(share) };
    })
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
  const [best] = [...word]
    .map((letter, position) => ({
      tile: { letter, position },
      doubt:
        other[position] === letter ? 0 : doubtOf(shareOf(answers, (answer) => answer[position] === letter)),
    }))
    .sort((a, b) => b.doubt - a.doubt);
  return best && best.doubt > 0 ? best.tile : undefined;
}
