import { CLASSIC } from '../game/rules';
import { causeOf } from '../storage/problems';
import { wordsIn } from '../words/text';
import { createCoach } from './coach';
import { hintFor } from './hint';
import type { WordLists } from './lexicon';
import type { CoachFiles, CoachReply, CoachRequest } from './messages';
import { readOpener } from './openers';
import { reviewSteps } from './review';

export function listsIn(files: Omit<CoachFiles, 'openers'>): Required<WordLists> {
  return {
    answers: wordsIn(files.answers),
    guesses: wordsIn(files.guesses),
    sensitive: wordsIn(files.sensitive),
  };
}

/** All that the worker does. */
export function respond({ task, position, files }: CoachRequest, reply: (reply: CoachReply) => void): void {
  try {
    if (position.guesses.length > CLASSIC.rows)
      throw new Error(`A game has ${CLASSIC.rows} guesses at most.`);
    const opener = readOpener(files.openers, position.length, position.difficulty);
    const coach = createCoach(listsIn(files), opener, position);
    if (task === 'review') for (const review of reviewSteps(coach)) reply({ review });
    else reply({ hint: hintFor(coach, task) });
  } catch (error) {
    reply({ error: causeOf(error) });
  }
}
