import { scoreGuess, type Mark } from './score';

const DIGITS: Record<Mark, number> = { absent: 0, present: 1, correct: 2 };

/** As digits, so that clues sort as they are read. */
const clueOf = (guess: string, word: string): string =>
  scoreGuess(guess, word)
    .map((mark) => DIGITS[mark])
    .join('');

const marksIn = (clue: string, mark: Mark): number => clue.split(String(DIGITS[mark])).length - 1;

/** The largest group of words that give one clue. Of equal groups, that whose clue gives the least away. */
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
 * A game stores one of the words that are left as its answer, since all give the same clues. It is still left
 * if the list has since dropped it.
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
