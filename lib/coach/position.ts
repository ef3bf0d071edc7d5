import type { Difficulty } from '../game/difficulty';
import { CLASSIC } from '../game/rules';
import { allowedWordsAfter, clueOf, type Lexicon, type WordSet } from './lexicon';

/** The state of a game before a guess, as far as the player can know it. */
export interface Position {
  /** The answers that fit the clues, in rising order. */
  answers: readonly number[];
  /** The words that the coach may play. */
  allowed: WordSet;
  /** The guesses left, the next one included. */
  tries: number;
}

/** The position before the first guess. */
export function startPosition(lexicon: Lexicon): Position {
  const answers: number[] = [];
  for (let answer = 0; answer < lexicon.listedCount; answer++) answers.push(answer);
  return { answers, allowed: lexicon.playable, tries: CLASSIC.rows };
}

/** The same position with one more possible answer. */
export function withExtraAnswer(position: Position, answer: number): Position {
  return { ...position, answers: [...position.answers, answer].sort((a, b) => a - b) };
}

export function positionAfter(
  lexicon: Lexicon,
  difficulty: Difficulty,
  { answers, allowed, tries }: Position,
  guess: number,
  answer: number,
): Position {
  const clue = clueOf(lexicon, guess, answer);
  return {
    answers: answers.filter((other) => clueOf(lexicon, guess, other) === clue),
    allowed: allowedWordsAfter(lexicon, difficulty, allowed, guess, clue),
    tries: tries - 1,
  };
}

const LONGEST_CLUE_BITS = 16;
/**
 * For each clue, one more than the index of its group. `groupByClue` reuses this array, and clears it before it returns.
 */
const slots = new Int32Array(2 ** LONGEST_CLUE_BITS);
const cluesSeen = new Int32Array(2 ** LONGEST_CLUE_BITS);

/** Groups the answers by the clue that each would give to this guess. */
export function groupByClue(lexicon: Lexicon, answers: readonly number[], guess: number): number[][] {
  const groups: number[][] = [];
  for (let index = 0; index < answers.length; index++) {
    const answer = answers[index]!;
    const clue = clueOf(lexicon, guess, answer);
    const slot = slots[clue]!;
    if (slot > 0) groups[slot - 1]!.push(answer);
    else {
      cluesSeen[groups.length] = clue;
      slots[clue] = groups.push([answer]);
    }
  }
  for (let index = 0; index < groups.length; index++) slots[cluesSeen[index]!] = 0;
  return groups;
}

/** A 53-bit hash, which the search uses as the key of its caches. */
export function positionHash(values: ArrayLike<number>, seed: number): number {
  let low = seed | 0;
  let high = (seed / 2 ** 32) | 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    low = Math.imul(low ^ (low >>> 15), 0x85ebca6b) + value + 1;
    high = Math.imul((high + value + 1) ^ (high >>> 13), 0xc2b2ae35) ^ low;
    low |= 0;
  }
  return (high >>> 11) * 2 ** 32 + (Math.imul(low ^ (low >>> 16), 0x27d4eb2f) >>> 0);
}
