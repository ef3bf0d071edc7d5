import type { Lexicon } from './lexicon';
import type { Position } from './position';
import { Shortlist } from './shortlist';

export interface Candidate {
  guess: number;
  /** How many different clues the guess can get. */
  groups: number;
  canWin: boolean;
  /** A rough count of the guesses still needed after this one, over all answers, multiplied by `UNIT`. */
  estimate: number;
}

/** Estimates are multiplied by this, so that they can be added up as integers. */
const UNIT = 256;
/**
 * The estimate allows two guesses for a group's second answer, and this much more each time the group doubles in size.
 */
const SLOPE = 0.15;

/** Orders the guesses of a position by how well they split its answers. */
export class Ranker {
  /** Counts the steps taken, so that effort can be limited without a clock. */
  work = 0;
  private readonly shortlist: Shortlist;
  /** What one more answer adds to the estimate of a group, by the size of the group. */
  private readonly growth: Int32Array;
  /** Replaces `growth` when two tries are left, since only one answer of each group can then be found in time. */
  private readonly lastGrowth: Int32Array;
  /**
   * For each clue, `floor` plus the size of its group. Raising `floor` resets every size without clearing the array.
   */
  private readonly sizes: Int32Array;
  private floor = 0;
  private estimate = 0;
  private readonly isAnswer: Uint8Array;

  constructor(private readonly lexicon: Lexicon) {
    const length = lexicon.answerCount;
    this.shortlist = new Shortlist(lexicon);
    this.growth = Int32Array.from({ length }, (_, size) => UNIT * (size ? 2 + SLOPE * Math.log2(size) : 1));
    this.lastGrowth = Int32Array.from({ length }, (_, size) => UNIT * (size ? 3 : 1));
    this.sizes = new Int32Array(4 ** lexicon.length);
    this.isAnswer = new Uint8Array(lexicon.words.length);
  }

  /** The largest number of groups into which guessing one of these answers splits them. */
  mostGroups(answers: readonly number[]): number {
    let most = 0;
    for (let index = 0; index < answers.length && most < answers.length; index++) {
      most = Math.max(most, this.score(answers, answers[index]!, this.growth, Infinity));
    }
    return most;
  }

  /**
   * Returns the best `count` guesses among the possible answers and `breadth` other words. A tie goes to the word that
   * was scored first.
   */
  rank({ answers, allowed, tries }: Position, count: number, breadth: number): Candidate[] {
    const { shortlist, isAnswer } = this;
    const growth = tries > 2 ? this.growth : this.lastGrowth;
    const listed = shortlist.fill(answers, allowed, breadth);
    this.work += shortlist.weighed + 1000;
    const ranked: Candidate[] = [];
    let bar = Infinity;
    for (let index = 0; index < answers.length + listed; index++) {
      const canWin = index < answers.length;
      const guess = canWin ? answers[index]! : shortlist.words[index - answers.length]!;
      if (canWin) isAnswer[guess] = 1;
      else if (isAnswer[guess]) continue;
      const bonus = canWin ? UNIT : 0;
      const groups = this.score(answers, guess, growth, bar + bonus);
      if (groups < (canWin ? 1 : 2)) continue;
      const estimate = this.estimate - bonus;
      let at = ranked.length;
      while (at > 0 && ranked[at - 1]!.estimate > estimate) at--;
      ranked.splice(at, 0, { guess, groups, canWin, estimate });
      if (ranked.length > count) ranked.pop();
      if (ranked.length === count) bar = ranked[count - 1]!.estimate;
      // No later word can beat one that tells all the answers apart.
      if (!canWin && groups === answers.length) break;
    }
    for (let index = 0; index < answers.length; index++) isAnswer[answers[index]!] = 0;
    return ranked;
  }

  /**
   * Returns the number of groups that a guess makes, and sets `estimate`. It stops early with 0 if the estimate reaches
   * `bar`.
   */
  private score(answers: readonly number[], guess: number, growth: Int32Array, bar: number): number {
    const { length, tiles, clueParts, answerCount } = this.lexicon;
    const { sizes } = this;
    const total = answers.length;
    if (this.floor > 2 ** 29) {
      sizes.fill(0);
      this.floor = 0;
    }
    const floor = (this.floor += answerCount);
    // Shorter words repeat their last tile, which changes no clue.
    const first = guess * length;
    const last = first + length - 1;
    const a = tiles[first]! * answerCount;
    const b = tiles[first + 1]! * answerCount;
    const c = tiles[first + 2]! * answerCount;
    const d = tiles[first + 3]! * answerCount;
    const e = tiles[Math.min(first + 4, last)]! * answerCount;
    const f = tiles[Math.min(first + 5, last)]! * answerCount;
    const g = tiles[last]! * answerCount;
    const isLong = length > 5;
    const slack = Math.min(bar - total * UNIT, 2 ** 29) | 0;

    let groups = 0;
    let excess = 0;
    let index = 0;
    for (; index < total && excess < slack; index++) {
      const answer = answers[index]!;
      let clue = clueParts[a + answer]! | clueParts[b + answer]! | clueParts[c + answer]!;
      clue |= clueParts[d + answer]! | clueParts[e + answer]!;
      if (isLong) clue |= clueParts[f + answer]! | clueParts[g + answer]!;
      // This clamps and counts with bit operations, because the processor would mispredict a branch half the time.
      let size = sizes[clue]! - floor;
      size &= ~(size >> 31);
      sizes[clue] = floor + size + 1;
      groups += (size - 1) >>> 31;
      excess += growth[size]! - UNIT;
    }
    this.work += index + 4;
    this.estimate = total * UNIT + excess;
    return excess < slack ? groups : 0;
  }
}
