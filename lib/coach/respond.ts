import { CLASSIC } from '../game/rules';
import { causeOf } from '../storage/problems';
import { hasLine, wordsIn } from '../words/text';
import { createCoaches, type CoachLists } from './coach';
import { hintFor } from './hint';
import { rateGuess } from './judge';
import { marksOf } from './marks';
import type { CoachReply, CoachRequest, ListFiles } from './messages';
import { readOpener } from './openers';
import { optionsAt } from './options';
import { reviewSteps } from './review';

export function listsIn(files: ListFiles): CoachLists {
  return {
    answers: wordsIn(files.answers),
    familiar: wordsIn(files.familiar),
    isLookalike: (word) => hasLine(files.lookalikes, word),
    isSensitive: (word) => hasLine(files.sensitive, word),
  };
}

function* repliesTo(request: CoachRequest): Generator<CoachReply> {
  const { position, files } = request;
  if (position.guesses.length > CLASSIC.rows) throw new Error(`A game has ${CLASSIC.rows} guesses at most.`);
  const games = [position, ...(request.task === 'marks' ? request.later : [])] as const;
  const coachOf = createCoaches(
    listsIn(files),
    (difficulty) => readOpener(files.openers, position.length, difficulty),
    games,
    request.task === 'rating' ? [request.word] : [],
  );
  for (const game of games) {
    const coach = coachOf(game);
    if (request.task === 'review') for (const review of reviewSteps(coach)) yield { review };
    else if (request.task === 'options') yield { options: optionsAt(coach, request.row) };
    else if (request.task === 'rating') yield { rating: rateGuess(coach, request.row, request.word) };
    else if (request.task === 'marks') yield { marks: marksOf(coach) };
    else yield { hint: hintFor(coach, request.task) };
  }
}

/** All that the worker does. */
export function respond(request: CoachRequest, reply: (reply: CoachReply) => void): void {
  try {
    for (const each of repliesTo(request)) reply(each);
  } catch (error) {
    reply({ error: causeOf(error) });
  }
}
