/** A tile's colour: the letter is in the right place, elsewhere in the answer, or not in it. */
export type Mark = 'correct' | 'present' | 'absent';

/** Marks greens first, then yellows from the left while unmatched copies remain. */
export function scoreGuess(guess: string, answer: string): Mark[] {
  const letters = [...guess];
  const wanted = [...answer];
  const unmatched = wanted.filter((letter, index) => letter !== letters[index]);
  return letters.map((letter, index) => {
    if (letter === wanted[index]) return 'correct';
    const copy = unmatched.indexOf(letter);
    if (copy === -1) return 'absent';
    unmatched.splice(copy, 1);
    return 'present';
  });
}

const RANK: Record<Mark, number> = { absent: 0, present: 1, correct: 2 };

/** The best colour that each guessed letter has had, which is what its key shows. */
export function letterMarks(guesses: readonly string[], answer: string): Record<string, Mark> {
  const best: Record<string, Mark> = {};
  for (const guess of guesses) {
    /**
     * Colours a guess. Exact matches come first, and then misplaced letters from the left while the answer has copies
     * left.
     */
    scoreGuess(guess, answer).forEach((mark, index) => {
      const letter = guess.charAt(index);
      const known = best[letter];
      if (!known || RANK[mark] > RANK[known]) best[letter] = mark;
    });
  }
  return best;
}
