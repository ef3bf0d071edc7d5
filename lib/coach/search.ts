import type { Difficulty } from '../game/difficulty';
import { leastCost, LOSS_PENALTY } from './cost';
import { allowedWordsAfter, clueOf, type Lexicon, type WordSet } from './lexicon';
import { groupByClue, positionHash, type Position } from './position';
import type { Ranker } from './ranker';

/** Limits on how much of the game tree a search explores. */
export interface SearchEffort {
  /** How many guesses are searched in depth in the starting position. */
  rootWidth: number;
  /** How many guesses are searched in depth in each later position. */
  width: number;
  /** Both widths are multiplied by this for as long as every guess tried loses some game. */
  rescue: number;
  /** How many words are ranked in each position, besides its possible answers. */
  breadth: number;
}

export interface ChosenGuess {
  guess: number;
  cost: number;
}

/** Thrown to abandon a search that has used up its allowance of steps. */
export class StepLimitReached extends Error {}

/** Up to this many answers, it pays to check first whether guessing one of them tells all the others apart. */
const FEW_ANSWERS = 20;

const bySize = (a: number[], b: number[]): number => a.length - b.length;

/**
 * Depth-first search with a memo and lower bounds. Each method takes a `bound`: a result below it is
 * the cost of a real plan, and any other says only that the search found nothing cheaper than that.
 */
export class Search {
  /** The cost of each position searched so far. A negative entry is only a lower bound, with its sign flipped. */
  private readonly memo = new Map<number, number>();
  /** One reusable word set for each depth of the search, because typed arrays are slow to allocate. */
  private readonly sets: WordSet[] = [];

  constructor(
    private readonly lexicon: Lexicon,
    private readonly difficulty: Difficulty,
    private readonly ranker: Ranker,
    private readonly effort: SearchEffort,
    private readonly workLimit = Infinity,
  ) {}

  /** The cost of playing this guess now, and the best guesses found after it. */
  costOfGuess(position: Position, guess: number, bound = Infinity): number {
    return this.costOfGroups(position, guess, groupByClue(this.lexicon, position.answers, guess), bound);
  }

  /** Searches the `width` most promising guesses and returns the cheapest. Its guess is -1 if none beats the bound. */
  choose(position: Position, width: number, bound = Infinity, avoid: readonly number[] = []): ChosenGuess {
    const { lexicon, effort } = this;
    const total = position.answers.length;
    const most = width * effort.rescue;
    const candidates = this.ranker.rank(position, width === 1 ? most : 2 * most, effort.breadth);
    const splitsSeen: number[] = [];
    let guess = -1;
    let cost = Infinity;
    let tried = 0;
    for (const candidate of candidates) {
      if (tried >= (cost < LOSS_PENALTY ? width : most)) break;
      if (avoid.includes(candidate.guess)) continue;
      if (this.ranker.work > this.workLimit) throw new StepLimitReached();
      const toBeat = Math.min(bound, cost);
      const missed = total - candidate.groups;
      let found = 2 * total - Number(candidate.canWin) + missed * (position.tries > 2 ? 1 : LOSS_PENALTY);
      if (found < toBeat) {
        const groups = groupByClue(lexicon, position.answers, candidate.guess);
        // A guess that splits the answers like an earlier one is skipped, but only at normal difficulty: in the hard
        // modes the two would allow different words afterwards.
        if (this.difficulty === 'normal') {
          let split = Number(candidate.canWin);
          for (const group of groups) if (group.length > 1) split = positionHash(group, split);
          if (splitsSeen.includes(split)) continue;
          splitsSeen.push(split);
        }
        found = this.costOfGroups(position, candidate.guess, groups, toBeat);
      }
      tried++;
      if (found < toBeat) guess = candidate.guess;
      cost = Math.min(cost, found);
    }
    return { guess, cost };
  }

  private costOfGroups(position: Position, guess: number, groups: number[][], bound: number): number {
    const tries = position.tries - 1;
    const open: number[][] = [];
    let cost = position.answers.length;
    for (const group of groups) {
      if (group[0] === guess) continue;
      cost += leastCost(group.length, tries);
      if (group.length > 2 && tries > 1) open.push(group);
    }
    this.ranker.work += 8 * position.answers.length;
    // Small groups go first, because they are quick to solve and leave a tighter bound for the large ones.
    for (const group of open.sort(bySize)) {
      if (cost >= bound) break;
      cost -= leastCost(group.length, tries);
      cost += this.costOfGroup(position, guess, group, bound - cost);
    }
    return cost;
  }

  private costOfGroup(parent: Position, guess: number, answers: number[], bound: number): number {
    const { lexicon, difficulty } = this;
    const tries = parent.tries - 1;
    const total = answers.length;
    if (total <= FEW_ANSWERS) {
      const groups = this.ranker.mostGroups(answers);
      if (groups === total) return 2 * total - 1;
      if (2 * total >= bound || (groups === total - 1 && tries > 2)) return 2 * total;
    }

    const clue = clueOf(lexicon, guess, answers[0]!);
    const set = (this.sets[tries] ??= new Int32Array(parent.allowed.length));
    const allowed = allowedWordsAfter(lexicon, difficulty, parent.allowed, guess, clue, set);
    let key = positionHash(answers, tries);
    if (difficulty !== 'normal') {
      key = positionHash(allowed, key);
      this.ranker.work += 3 * allowed.length;
    }
    const known = this.memo.get(key);
    if (known !== undefined && (known > 0 || -known >= bound)) return Math.abs(known);

    const { cost } = this.choose({ answers, allowed, tries }, tries > 2 ? this.effort.width : 1, bound);
    this.memo.set(key, cost < bound ? cost : -cost);
    return cost;
  }
}
