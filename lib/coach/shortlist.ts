import type { Lexicon, WordSet } from './lexicon';

/** A weight measures information, and is stored as a whole number of 64ths of a bit. */
const STEPS_PER_BIT = 64;
/** A tile makes two yes-or-no tests, so it gives at most two bits of information. */
const MAX_TILE_WEIGHT = 2 * STEPS_PER_BIT;

/**
 * Picks the words that are worth ranking in full, by adding up the information that each of their tiles would give
 * alone.
 */
export class Shortlist {
  /** The words that the last call of `fill` picked. */
  readonly words: Int32Array;
  /** How many words the last call of `fill` weighed. */
  weighed = 0;
  private readonly wordWeights: Uint16Array;
  private readonly tileWeights: Uint8Array;
  private readonly passes: Int32Array;
  private readonly wordsOfWeight: Int32Array;
  private readonly timesLog: Float64Array;

  constructor(private readonly lexicon: Lexicon) {
    this.words = new Int32Array(lexicon.words.length);
    this.wordWeights = new Uint16Array(lexicon.words.length);
    this.tileWeights = new Uint8Array(lexicon.placeTests.length);
    this.passes = new Int32Array(lexicon.passing.length);
    this.wordsOfWeight = new Int32Array(lexicon.length * MAX_TILE_WEIGHT + 1);
    this.timesLog = Float64Array.from({ length: lexicon.answerCount + 1 }, (_, n) => n && n * Math.log2(n));
  }

  /** Puts up to `size` allowed words into `words`, ordered by their numbers, and returns how many there are. */
  fill(answers: readonly number[], allowed: WordSet, size: number): number {
    this.weighTiles(answers);
    const { words, wordWeights, wordsOfWeight } = this;
    const count = this.weighWords(allowed, size);
    if (count <= size) return count;

    let lightest = wordsOfWeight.length - 1;
    let room = size;
    while (wordsOfWeight[lightest]! < room) room -= wordsOfWeight[lightest--]!;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const weight = wordWeights[index]!;
      if (weight > lightest || (weight === lightest && room-- > 0)) words[kept++] = words[index]!;
    }
    return kept;
  }

  private weighTiles(answers: readonly number[]): void {
    const { length, tiles, placeTests, copyTests } = this.lexicon;
    const { passes, timesLog, tileWeights } = this;
    const total = answers.length;
    passes.fill(0);
    for (let index = 0; index < total; index++) {
      for (let at = answers[index]! * length, end = at + length; at < end; at++) {
        passes[placeTests[tiles[at]!]!]!++;
        passes[copyTests[tiles[at]!]!]!++;
      }
    }
    for (let tile = 0; tile < tileWeights.length; tile++) {
      const placed = passes[placeTests[tile]!]!;
      const copied = passes[copyTests[tile]!]!;
      // This assumes that an answer which passes the rarer test passes the other too, as is true of a letter's first
      // copy.
      const rarer = Math.min(placed, copied);
      const commoner = Math.max(placed, copied);
      const entropy =
        timesLog[total]! - timesLog[rarer]! - timesLog[commoner - rarer]! - timesLog[total - commoner]!;
      tileWeights[tile] = Math.round((STEPS_PER_BIT * entropy) / total);
    }
  }

  /** Keeps each word that is among the `size` heaviest so far, and returns how many it kept. */
  private weighWords(allowed: WordSet, size: number): number {
    const { length, tiles } = this.lexicon;
    const { words, wordWeights, wordsOfWeight, tileWeights } = this;
    wordsOfWeight.fill(0);
    let count = 0;
    let weighed = 0;
    let bar = 0;
    let aboveBar = 0;
    for (let block = 0; block < allowed.length; block++) {
      for (let bits = allowed[block]!; bits !== 0; bits &= bits - 1) {
        const word = block * 32 + 31 - Math.clz32(bits & -bits);
        const at = word * length;
        let weight =
          tileWeights[tiles[at]!]! +
          tileWeights[tiles[at + 1]!]! +
          tileWeights[tiles[at + 2]!]! +
          tileWeights[tiles[at + 3]!]!;
        for (let place = 4; place < length; place++) weight += tileWeights[tiles[at + place]!]!;
        weighed++;
        if (weight <= bar) continue;
        words[count] = word;
        wordWeights[count++] = weight;
        wordsOfWeight[weight]!++;
        for (aboveBar++; aboveBar >= size;) aboveBar -= wordsOfWeight[++bar]!;
      }
    }
    this.weighed = weighed;
    return count;
  }
}
