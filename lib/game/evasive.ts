import { scoreGuess, type Mark } from './score';

const DIGITS: Record<Mark, number> = { absent: 0, present: 1, correct: 2 };

/** Writes a guess's colours as one digit for each tile, so that clues can be compared and sorted as strings. */
const clueOf = (guess: string, word: string): string =>
  scoreGuess(guess, word)
    .map((mark) => DIGITS[mark])
    .join('');

const marksIn = (clue: string, mark: Mark): number => clue.split(String(DIGITS[mark])).length - 1;

/**
 * Groups the words by the clue that each gives to the guess, and returns the largest group. A tie goes to the clue with
 * the fewest greens, and then the fewest yellows.
 */
export function wordsLeftAfter(guess: string, words: readonly string[]): string[] {
  const groups = new Map<string, string[]>();
  for (const word of words) {
    const clue = clueOf(guess, word);
    if (!groups.get(clue)?.push(word)) groups.set(clue, [word]);
  }
  const [best] = [...groups].sort(
    ([a, wordsOfA], [b, wordsOfB]) =>
      wordsOfB.length - wordsOfA.length ||
      marksIn(a, 'correct') - marksIn(b, 'correct') ||
      marksIn(a, 'present') - marksIn(b, 'present') ||
      (a < b ? -1 : 1),
  );
  return best?.[1] ?? [];
}

/**
 * The words that still fit every clue of an evasive game. The game stores only one of them as its answer, which is
 * enough because all give the same clues. That word is included even if an update has removed it from the list.
 */
export function wordsLeftIn(
  game: { guesses: readonly string[]; answer: string },
  words: readonly string[],
): readonly string[] {
  return game.guesses.reduce<readonly string[]>(
    (left, guess) => {
      const clue = clueOf(guess, game.answer);
      return left.filter((word) => clueOf(guess, word) === clue);
    },
    game.guesses.length === 0 || words.includes(game.answer) ? words : [...words, game.answer],
  );
}
