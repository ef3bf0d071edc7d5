import type { Difficulty } from './difficulty';
import { scoreGuess } from './score';

/** How a guess goes against an earlier clue. Positions count from 0. */
export type Violation =
  | { rule: 'keep-green'; letter: string; position: number }
  | { rule: 'use-letter'; letter: string; count: number }
  | { rule: 'wrong-place'; letter: string; position: number }
  | { rule: 'too-many'; letter: string; count: number };

/** What the guesses so far have revealed. */
export interface Knowledge {
  /** The letter at each position, where known. */
  placed: (string | undefined)[];
  /** The letters ruled out at each position. */
  notAt: Set<string>[];
  /** The fewest and the most copies of each letter that the answer can have, where the clues tell. */
  atLeast: Map<string, number>;
  atMost: Map<string, number>;
}

export function knowledgeFrom(guesses: readonly string[], answer: string): Knowledge {
  const known: Knowledge = {
    placed: Array.from(answer, () => undefined),
    notAt: Array.from(answer, () => new Set<string>()),
    atLeast: new Map(),
    atMost: new Map(),
  };
  for (const guess of guesses) {
    const marks = scoreGuess(guess, answer);
    marks.forEach((mark, position) => {
      const letter = guess.charAt(position);
      const found = marks.filter((other, index) => other !== 'absent' && guess[index] === letter).length;
      if (mark === 'correct') known.placed[position] = letter;
      else known.notAt[position]?.add(letter);
      if (found > (known.atLeast.get(letter) ?? 0)) known.atLeast.set(letter, found);
      if (mark === 'absent') known.atMost.set(letter, found);
    });
  }
  return known;
}

/** The first hard-mode rule that the guess breaks at this difficulty, if any. */
export function findViolation(
  guess: string,
  known: Knowledge,
  difficulty: Difficulty,
): Violation | undefined {
  if (difficulty === 'normal') return undefined;
  const letters = [...guess];
  const copies = (letter: string): number => letters.filter((other) => other === letter).length;

  for (const [position, letter] of known.placed.entries()) {
    if (letter && letters[position] !== letter) return { rule: 'keep-green', letter, position };
  }
  for (const [letter, count] of known.atLeast) {
    if (copies(letter) < count) return { rule: 'use-letter', letter, count };
  }
  if (difficulty === 'hard') return undefined;

  for (const [letter, count] of known.atMost) {
    if (copies(letter) > count) return { rule: 'too-many', letter, count };
  }
  for (const [position, letter] of letters.entries()) {
    if (known.notAt[position]?.has(letter)) return { rule: 'wrong-place', letter, position };
  }
  return undefined;
}
