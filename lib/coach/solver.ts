import type { Difficulty } from '../game/difficulty';
import { leastCost } from './cost';
import { maySuggest, type Lexicon } from './lexicon';
import { positionHash, positionAfter, startPosition, type Position } from './position';
import { Ranker } from './ranker';
import { StepLimitReached, Search, type ChosenGuess, type SearchEffort } from './search';

interface Settings {
  /** Ever wider searches, which are tried in turn. The first always runs to its end, whatever `work` allows. */
  efforts: readonly [SearchEffort, ...SearchEffort[]];
  /**
   * The steps that the search of one position may take. Counting steps, not time, gives every machine the same advice.
   */
  work: number;
}

const SETTINGS: Settings = {
  efforts: [
    { rootWidth: 4, width: 1, rescue: 1, breadth: 200 },
    { rootWidth: 12, width: 2, rescue: 3, breadth: 400 },
    { rootWidth: 24, width: 6, rescue: 3, breadth: 800 },
    { rootWidth: 60, width: 12, rescue: 3, breadth: 2000 },
  ],
  work: 20_000_000,
};

export interface SolverAdvice extends ChosenGuess {
  /** The effort that gave the cost. Only costs found with the same effort compare fairly. */
  effort: SearchEffort;
}

/**
 * Finds good guesses for one lexicon at one difficulty. Its advice depends only on the position, never on the real
 * answer.
 */
export class Solver {
  readonly ranker: Ranker;
  private readonly advice = new Map<number, SolverAdvice>();

  constructor(
    readonly lexicon: Lexicon,
    readonly difficulty: Difficulty,
    private readonly settings = SETTINGS,
  ) {
    this.ranker = new Ranker(lexicon);
  }

  after(position: Position, guess: number, answer: number): Position {
    return positionAfter(this.lexicon, this.difficulty, position, guess, answer);
  }

  /**
   * The best guess that the search finds. It is a word that the coach may not suggest only if no other answer is left.
   */
  advise(position: Position): SolverAdvice {
    const key = positionHash(position.allowed, positionHash(position.answers, position.tries));
    const advice = this.advice.get(key) ?? this.search(position);
    this.advice.set(key, advice);
    return advice;
  }

  costOf(position: Position, guess: number, effort: SearchEffort): number {
    return new Search(this.lexicon, this.difficulty, this.ranker, effort).costOfGuess(position, guess);
  }

  /** The coach's guesses up to the answer, even if that takes more tries than a game has. */
  play(opener: number, answer: number, start = startPosition(this.lexicon)): number[] {
    const guesses = [opener];
    let position = start;
    for (let guess = opener; guess !== answer; guesses.push(guess)) {
      position = this.after(position, guess, answer);
      guess = this.advise(position).guess;
    }
    return guesses;
  }

  private search(position: Position): SolverAdvice {
    const { lexicon, difficulty, ranker } = this;
    const { answers, tries } = position;
    const [first, ...others] = this.settings.efforts;
    const avoid = answers.filter((answer) => !maySuggest(lexicon, answer));
    if (answers.length <= 2 || tries <= 1) {
      const guess = answers.find((answer) => !avoid.includes(answer)) ?? answers[0]!;
      return { guess, cost: leastCost(answers.length, tries), effort: first };
    }

    const limit = ranker.work + this.settings.work;
    const choose = (effort: SearchEffort, workLimit: number): SolverAdvice => {
      const search = new Search(lexicon, difficulty, ranker, effort, workLimit);
      return { ...search.choose(position, effort.rootWidth, Infinity, avoid), effort };
    };
    let best = choose(first, Infinity);
    try {
      for (const effort of others) {
        if (best.cost === leastCost(answers.length, tries)) break;
        // Each effort takes several times the work of those before, so a late start would be wasted.
        if (limit - ranker.work < (2 / 3) * this.settings.work) break;
        const next = choose(effort, limit);
        if (next.cost <= best.cost) best = next;
      }
    } catch (error) {
      if (!(error instanceof StepLimitReached)) throw error;
    }
    return best;
  }
}
