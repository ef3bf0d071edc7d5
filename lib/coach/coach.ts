import type { Difficulty } from '../game/difficulty';
import { createLexicon, wordIndexOf } from './lexicon';
import { openerCost, type Opener } from './openers';
import { startPosition, withExtraAnswer, type Position } from './position';
import type { ChosenGuess } from './search';
import { Solver } from './solver';
import type { PlayedGame } from './types';

export interface CoachLists {
  answers: readonly string[];
  /** Well-known words that are never the answer, but that the coach may suggest as guesses. */
  familiar: readonly string[];
  /** Whether a player could expect this word to be an answer, although it is not on the list. */
  isLookalike(word: string): boolean;
  /** Whether the word may offend. */
  isSensitive(word: string): boolean;
}

/** A solver set up for one game. */
export interface Coach {
  solver: Solver;
  /** The position before each guess, and after the last. */
  positions: Position[];
  /** The coach's own first guess, which is computed ahead of time. */
  opener: ChosenGuess & Pick<Opener, 'others' | 'rarer'>;
  costOfOpener(guess: number): number;
  /** The answer's number in the lexicon. */
  answer: number;
  guesses: readonly string[];
  answerIsListed: boolean;
  lists: CoachLists;
}

/**
 * Returns a function that sets up a coach for any of `games`. The games must have one language and length, so that
 * their coaches can share cached results. Words that are on no list are added to the lexicon, from the games and from
 * `otherGuesses`, so that they can be rated too.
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
    const answer = extra ?? wordIndexOf(lexicon, game.answer);
    const start =
      extra === undefined ? startPosition(lexicon) : withExtraAnswer(startPosition(lexicon), extra);
    const positions = [start];
    for (const guess of game.guesses)
      positions.push(solver.after(positions.at(-1)!, wordIndexOf(lexicon, guess), answer));

    function costOfOpener(guess: number): number {
      const key = [game.difficulty, guess, extra].join();
      if (!openerCosts.has(key)) openerCosts.set(key, openerCost(solver, guess, start));
      return openerCosts.get(key)!;
    }
    const { word, cost, others, rarer } = openerAt(game.difficulty);
    const guess = word === game.answer ? answer : wordIndexOf(lexicon, word);
    return {
      solver,
      positions,
      opener: { guess, others, rarer, cost: extra === undefined ? cost : costOfOpener(guess) },
      costOfOpener,
      answer,
      guesses: game.guesses,
      answerIsListed: extra === undefined,
      lists,
    };
  };
}

/** The coach's own guess for a row. Pass `position` to ask about a variation of that row's position. */
export function bestGuessAt(
  { solver, opener, positions }: Coach,
  row: number,
  position = positions[row]!,
): ChosenGuess {
  return row === 0 ? opener : solver.advise(position);
}
