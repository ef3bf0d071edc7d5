import { createLexicon, numberOf, type WordLists } from './lexicon';
import { openerCost, type Opener } from './openers';
import type { Choice } from './search';
import { Solver } from './solver';
import type { HintPosition } from './types';

/** A solver set up for one game. */
export interface Coach {
  solver: Solver;
  opener: Choice;
  answer: number;
  guesses: number[];
  answerIsListed: boolean;
}

/** Takes in the game's own words, which may come from a challenge or from older lists. */
export function createCoach(lists: WordLists, opener: Opener, game: HintPosition): Coach {
  const answerIsListed = lists.answers.includes(game.answer);
  const answers = answerIsListed ? lists.answers : [...lists.answers, game.answer];
  const guesses = lists.guesses.concat(game.guesses);
  const lexicon = createLexicon({ ...lists, answers, guesses }, game.language);
  const solver = new Solver(lexicon, game.difficulty);
  const guess = numberOf(lexicon, opener.word);
  return {
    solver,
    opener: { guess, cost: answerIsListed ? opener.cost : openerCost(solver, guess) },
    answer: numberOf(lexicon, game.answer),
    guesses: game.guesses.map((word) => numberOf(lexicon, word)),
    answerIsListed,
  };
}
