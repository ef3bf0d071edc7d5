/** What a tile of a guess asks of the answer. */
export interface Question {
  letter: string;
  /** 1 for the letter's first use in the guess, 2 for its second. */
  copy: number;
  /** The share of the possible answers that have so many of the letter. */
  share: number;
  /** 1 when half of them do, and 0 when all or none do. */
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

/** The letters that `word` tests and `other` does not, those most in doubt first. */
export function questionsOnlyIn(word: string, other: string, answers: readonly string[]): Question[] {
  return [...word]
    .map((letter, place) => ({ letter, copy: copiesIn(word.slice(0, place + 1), letter) }))
    .filter(({ letter, copy }) => copiesIn(other, letter) < copy)
    .map(({ letter, copy }) => {
      const share = shareOf(answers, (answer) => copiesIn(answer, letter) >= copy);
      return { letter, copy, share, doubt: doubtOf(share) };
    })
    .sort((a, b) => b.doubt - a.doubt);
}

/** The tile of `word` whose place is most in doubt, of those that `other` lacks. Positions count from 0. */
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
