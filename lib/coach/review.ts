import { meanOf } from '../stats/insights';
import { CLASSIC } from '../game/rules';
import type { Coach } from './coach';
import { rateGuess } from './judge';
import { maySuggest } from './lexicon';
import { NEUTRAL_LUCK } from './rating';
import type { Rating, Review, RowReview, Verdict } from './types';

/** A row lists the answers that are left once there are this many or fewer. */
const MOST_NAMED = 12;

function reviewRow(coach: Coach, row: number): RowReview {
  const { words } = coach.solver.lexicon;
  const left = coach.positions[row + 1]!.answers;
  return {
    ...rateGuess(coach, row, coach.guesses[row]!),
    before: coach.positions[row]!.answers.length,
    after: left.length,
    ...(left.length <= MOST_NAMED && { remaining: left.map((answer) => words[answer]!).sort() }),
  };
}

/** Averages the ratings of a game's guesses. There must be at least one. */
export function verdictOn(rows: readonly Rating[], answer: string): Verdict {
  const skills = rows.map((row) => row.skill);
  const lucks = rows.filter((row) => row.hadChance).map((row) => row.luck);
  const lowest = Math.min(...skills);
  // The opener is left out because it is a matter of taste, and a win in one or two because it is mostly luck.
  const isFlawless = rows.at(-1)?.guess === answer && rows.length > 2 && Math.min(...skills.slice(1)) === 100;
  return {
    skill: lowest === 100 ? lowest : Math.min(99, Math.round(meanOf(skills))),
    luck: lucks.length > 0 ? Math.round(meanOf(lucks)) : NEUTRAL_LUCK,
    isFlawless,
    ...(lowest < 100 && !isFlawless && { costliest: skills.indexOf(lowest) }),
  };
}

/** Yields the review as it grows: first empty, then after each row, and at last complete. */
export function* reviewSteps(coach: Coach): Generator<Review> {
  const { solver, guesses, answer, answerIsListed } = coach;
  const { lexicon } = solver;
  const done: RowReview[] = [];
  const soFar = (): Review => ({
    rows: guesses.map((_, row) => done[row]),
    progress: done.length / (guesses.length + 1),
    answerIsListed,
  });

  yield soFar();
  for (const row of guesses.keys()) {
    done.push(reviewRow(coach, row));
    yield soFar();
  }

  const review = { ...soFar(), progress: 1 };
  if (done.length > 0) review.summary = verdictOn(done, lexicon.words[answer]!);
  if (!coach.lists.isSensitive(lexicon.words[answer]!)) {
    const game = solver.play(coach.opener.guess, answer, coach.positions[0]).slice(0, CLASSIC.rows);
    review.coachGame = game.map((guess) => ({
      word: lexicon.words[guess]!,
      isFamiliar: maySuggest(lexicon, guess),
    }));
  }
  yield review;
}
