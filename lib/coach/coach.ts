import type { Difficulty } from '../game/difficulty';
import { createLexicon, numberOf } from './lexicon';
import { openerCost, type Opener } from './openers';
import { startOf, withAnswer, type Position } from './position';
import type { Choice } from './search';
import { Solver } from './solver';
import type { PlayedGame } from './types';

export interface CoachLists {
  answers: readonly string[];
  /** What the coach may play besides the answers. */
  familiar: readonly string[];
  /** Whether a word that is no answer could pass for one. */
  isLookalike(word: string): boolean;
  isSensitive(word: string): boolean;
}

/** A solver set up for one game. */
export interface Coach {
  solver: Solver;
  /** The position before each guess, and after the last. */
  positions: Position[];
  opener: Choice & Pick<Opener, 'others' | 'rarer'>;
  costOfOpener(guess: number): number;
  answer: number;
  guesses: readonly string[];
  answerIsListed: boolean;
  answerIsSensitive: boolean;
  isLookalike(word: string): boolean;
}

/**
 * Coaches for games of one language and length, which share what they work out. The games' words may be any at all,
 * and so may `otherGuesses`, which the coach can then rate too.
 */
export function createCoaches(
  lists: CoachLists,
  openerAt: (difficulty: Difficulty) => Opener,
  games: readonly [PlayedGame, ...PlayedGame[]],
  otherGuesses: readonly string[] = [],
): (game: PlayedGame) => Coach {
  const answers = new Set(games.map(({ answer }) => answer));
  const unlisted = [
    ...new Set([...answers, ...games.flatMap(({ guesses }) => guesses), ...otherGuesses]),
  ].filter((word) => !lists.answers.includes(word));
  const barred = unlisted.filter((word) => !lists.familiar.includes(word));
  const lexicon = createLexicon(
    {
      answers: lists.answers,
      guesses: lists.familiar.concat(barred),
      barred,
      extraAnswers: unlisted.filter((word) => answers.has(word) || lists.isLookalike(word)),
    },
    games[0].language,
  );
  const solvers: Partial<Record<Difficulty, Solver>> = {};
  const openerCosts = new Map<string, number>();

  return (game) => {
    const solver = (solvers[game.difficulty] ??= new Solver(lexicon, game.difficulty));
    const extra = lexicon.extraAnswers.get(game.answer);
    const answer = extra ?? numberOf(lexicon, game.answer);
    const start = extra === undefined ? startOf(lexicon) : withAnswer(startOf(lexicon), extra);
    const positions = [start];
    for (const guess of game.guesses)
      positions.push(solver.after(positions.at(-1)!, numberOf(lexicon, guess), answer));

    function costOfOpener(guess: number): number {
      const key = [game.difficulty, guess, extra].join();
      if (!openerCosts.has(key)) openerCosts.set(key, openerCost(solver, guess, start));
      return openerCosts.get(key)!;
    }
    const { word, cost, others, rarer } = openerAt(game.difficulty);
    const guess = word === game.answer ? answer : numberOf(lexicon, word);
    return {
      solver,
      positions,
      opener: { guess, others, rarer, cost: extra === undefined ? cost : costOfOpener(guess) },
      costOfOpener,
      answer,
      guesses: game.guesses,
      answerIsListed: extra === undefined,
      answerIsSensitive: lists.isSensitive(game.answer),
      isLookalike: lists.isLookalike,
    };
  };
}

/** What the coach would play in a row's position, or in one made from it. */
export function bestAt(
  { solver, opener, positions }: Coach,
  row: number,
  position = positions[row]!,
): Choice {
  return row === 0 ? opener : solver.advise(position);
}
