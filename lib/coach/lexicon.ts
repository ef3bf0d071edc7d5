import { ALPHABETS } from '../game/alphabets';
import type { Difficulty } from '../game/difficulty';
import type { Language } from '../game/language';

export interface WordLists {
  answers: readonly string[];
  /** The other words that can be guessed. The answers need not be repeated here. */
  guesses: readonly string[];
  /** Words that the coach must not play. */
  barred?: readonly string[];
  /** Unlisted words that `withExtraAnswer` can add to a position's possible answers. No position starts with them. */
  extraAnswers?: readonly string[];
}

/** A set of words as a bit field, with one bit for each word of a lexicon. */
export type WordSet = Int32Array;

/**
 * The word lists in the form that the search needs. Each word is known by its index, and the answers come first.
 *
 * Each tile of a guess makes two tests on the answer: is this letter in this place, and, for the guess's
 * nth copy of the letter, are there at least n? The results tell exactly what the colours tell, but no
 * tile depends on another. So a clue is the sum of one table entry for each tile, and no table of all
 * pairs of words is needed.
 */
export interface Lexicon {
  words: string[];
  numbers: Map<string, number>;
  length: number;
  /** The number of words on the list of answers. */
  listedCount: number;
  /**
   * `listedCount` plus the extra answers. An extra answer has one number as an answer and another as a guess, so that
   * adding it does not change how ties between other words are broken.
   */
  answerCount: number;
  extraAnswers: Map<string, number>;
  /** The tiles of each word in turn. A tile is a letter, its place and which copy it is. */
  tiles: Uint16Array;
  /** For each tile, the indexes in `passing` of its two tests. */
  placeTests: Uint16Array;
  copyTests: Uint16Array;
  /** For each test, the words that pass it. */
  passing: WordSet[];
  /** The entry at `tile * answerCount + answer` holds that tile's two bits of the clue, shifted to its position. */
  clueParts: Uint16Array;
  /** The words that the coach may suggest. */
  playable: WordSet;
}

export function hasWord(set: WordSet, word: number): boolean {
  return ((set[word >> 5]! >>> word) & 1) === 1;
}

/** Whether the coach may suggest this word. It never suggests an obscure word, even one that the player used. */
export function maySuggest({ playable, numbers, words }: Lexicon, word: number): boolean {
  return hasWord(playable, numbers.get(words[word]!)!);
}

export function createLexicon(lists: WordLists, language: Language): Lexicon {
  const alphabet = ALPHABETS[language];
  const words: string[] = [];
  const numbered = (list: readonly string[], into = new Map<string, number>()): Map<string, number> => {
    for (const word of list) if (!into.has(word)) into.set(word, words.push(word) - 1);
    return into;
  };
  const numbers = numbered(lists.answers);
  const listedCount = words.length;
  if (listedCount === 0) throw new Error('The list of answers is empty.');
  const extraAnswers = numbered(lists.extraAnswers ?? []);
  const answerCount = words.length;
  numbered(lists.guesses, numbers);
  const { length } = words[0]!;

  const setSize = Math.ceil(words.length / 32);
  const testsOfAKind = length * alphabet.length;
  const passing = Array.from({ length: 2 * testsOfAKind }, () => new Int32Array(setSize));
  const playable = new Int32Array(setSize);
  const tiles = new Uint16Array(words.length * length);
  const tileNumbers = new Int16Array(testsOfAKind * length).fill(-1);
  const placeTests: number[] = [];
  const copyTests: number[] = [];

  for (let number = 0; number < words.length; number++) {
    const word = words[number]!;
    if (word.length !== length) throw new Error(`"${word}" does not have ${length} letters.`);
    if (number < listedCount || number >= answerCount) playable[number >> 5]! |= 1 << number;
    for (let place = 0; place < length; place++) {
      const letter = alphabet.indexOf(word[place]!);
      if (letter === -1) throw new Error(`"${word}" has a character that is not in the alphabet.`);
      let copy = 0;
      for (let before = 0; before < place; before++) if (word[before] === word[place]) copy++;
      const placeTest = place * alphabet.length + letter;
      const copyTest = testsOfAKind + copy * alphabet.length + letter;
      passing[placeTest]![number >> 5]! |= 1 << number;
      passing[copyTest]![number >> 5]! |= 1 << number;
      const key = placeTest * length + copy;
      if (tileNumbers[key] === -1) {
        tileNumbers[key] = placeTests.push(placeTest) - 1;
        copyTests.push(copyTest);
      }
      tiles[number * length + place] = tileNumbers[key]!;
    }
  }
  for (const word of lists.barred ?? []) {
    const number = numbers.get(word);
    if (number !== undefined) playable[number >> 5]! &= ~(1 << number);
  }

  const clueParts = new Uint16Array(placeTests.length * answerCount);
  placeTests.forEach((placeTest, tile) => {
    const shift = 2 * Math.floor(placeTest / alphabet.length);
    const row = clueParts.subarray(tile * answerCount, (tile + 1) * answerCount);
    markPassing(row, passing[placeTest]!, 1 << shift);
    markPassing(row, passing[copyTests[tile]!]!, 2 << shift);
  });

  return {
    words,
    numbers,
    length,
    listedCount,
    answerCount,
    extraAnswers,
    tiles,
    placeTests: Uint16Array.from(placeTests),
    copyTests: Uint16Array.from(copyTests),
    passing,
    clueParts,
    playable,
  };
}

function markPassing(row: Uint16Array, set: WordSet, bit: number): void {
  for (let block = 0; block * 32 < row.length; block++) {
    for (let bits = set[block]!; bits !== 0; bits &= bits - 1) {
      const answer = block * 32 + 31 - Math.clz32(bits & -bits);
      if (answer < row.length) row[answer]! |= bit;
    }
  }
}

/** A word's index in the lexicon. It throws if the lexicon lacks the word. */
export function wordIndexOf(lexicon: Lexicon, word: string): number {
  const number = lexicon.numbers.get(word);
  if (number === undefined) throw new Error(`"${word}" is not in the word lists.`);
  return number;
}

/** Encodes the colours that a guess gets as a number. Two answers give the same number only if the colours match. */
export function clueOf(lexicon: Lexicon, guess: number, answer: number): number {
  const { length, tiles, clueParts, answerCount } = lexicon;
  let clue = 0;
  for (let at = guess * length, end = at + length; at < end; at++) {
    clue |= clueParts[tiles[at]! * answerCount + answer]!;
  }
  return clue;
}

/**
 * Narrows the words that the difficulty allows after a clue. In hard mode a word must pass every test that the answer
 * passed, and in ultra mode it must also fail every test that the answer failed.
 */
export function allowedWordsAfter(
  lexicon: Lexicon,
  difficulty: Difficulty,
  allowed: WordSet,
  guess: number,
  clue: number,
  reused?: WordSet,
): WordSet {
  if (difficulty === 'normal') return allowed;
  const left = reused ?? new Int32Array(allowed.length);
  left.set(allowed);
  for (let bit = 0; bit < 2 * lexicon.length; bit++) {
    const passed = (clue >> bit) & 1;
    if (!passed && difficulty === 'hard') continue;
    const tile = lexicon.tiles[guess * lexicon.length + (bit >> 1)]!;
    const passing = lexicon.passing[(bit & 1 ? lexicon.copyTests : lexicon.placeTests)[tile]!]!;
    const flip = passed - 1;
    for (let block = 0; block < left.length; block++) left[block]! &= passing[block]! ^ flip;
  }
  return left;
}
