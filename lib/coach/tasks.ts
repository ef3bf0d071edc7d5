import { wrap } from 'comlink';
import { CLASSIC } from '../game/rules';
import { createCoaches, type Coach } from './coach';
import { parseLists, type CoachFiles } from './files';
import { hintFor } from './hint';
import { rateGuess } from './judge';
import { gradesForGame } from './marks';
import { readOpener } from './openers';
import { optionsAtRow } from './options';
import { reviewSteps } from './review';
import type { Hint, HintKind, GameGrades, Options, PlayedGame, Rating, Review } from './types';

type Games = readonly [PlayedGame, ...PlayedGame[]];

function coachesFor(files: CoachFiles, games: Games, otherGuesses?: string[]): (game: PlayedGame) => Coach {
  if (games.some(({ guesses }) => guesses.length > CLASSIC.rows))
    throw new Error(`A game has ${CLASSIC.rows} guesses at most.`);
  return createCoaches(
    parseLists(files),
    (difficulty) => readOpener(files.openers, games[0].length, difficulty),
    games,
    otherGuesses,
  );
}

/** The tasks await their callbacks, so that each update reaches the page before the worker is busy again. */
export const coachTasks = {
  async review(files: CoachFiles, game: PlayedGame, onUpdate: (review: Review) => unknown): Promise<void> {
    for (const review of reviewSteps(coachesFor(files, [game])(game))) await onUpdate(review);
  },

  hint: (files: CoachFiles, game: PlayedGame, kind: HintKind): Hint =>
    hintFor(coachesFor(files, [game])(game), kind),

  options: (files: CoachFiles, game: PlayedGame, row: number): Options =>
    optionsAtRow(coachesFor(files, [game])(game), row),

  rate: (files: CoachFiles, game: PlayedGame, row: number, word: string): Rating =>
    rateGuess(coachesFor(files, [game], [word])(game), row, word),

  async mark(
    files: CoachFiles,
    games: Games,
    onMarks: (index: number, marks: GameGrades) => unknown,
  ): Promise<void> {
    const coachOf = coachesFor(files, games);
    for (const [index, game] of games.entries()) await onMarks(index, gradesForGame(coachOf(game)));
  },
};

/** What a page can call in the coach's worker. It passes each callback as a port, on which it has exposed the function. */
export const workerTasks = {
  ...coachTasks,
  review: (files: CoachFiles, game: PlayedGame, port: MessagePort): Promise<void> =>
    coachTasks.review(files, game, wrap<(review: Review) => void>(port)),
  mark: (files: CoachFiles, games: Games, port: MessagePort): Promise<void> =>
    coachTasks.mark(files, games, wrap<(index: number, marks: GameGrades) => void>(port)),
};
