import { knowledgeFrom } from '../game/difficulty';
import { CLASSIC } from '../game/rules';
import type { Coach } from './coach';
import { hasWord } from './lexicon';
import { openerCost } from './openers';
import { groupsOf, startOf, type Position } from './position';
import { EVEN_LUCK, luckOf, skillOf } from './rating';
import { whyWorse, type Move } from './reason';
import type { Choice } from './search';
import type { Reason, Review, RowReview } from './types';

const MOST_NAMED = 12;

/** The played guess and the coach's, costed with the same effort. Neither depends on the answer. */
function compare({ solver, opener }: Coach, position: Position, guess: number): [Choice, Choice] {
  if (position.tries === CLASSIC.rows) {
    if (guess === opener.guess) return [opener, opener];
    // The coach's opener won a far deeper search than this one, so no other is called as good.
    return [{ guess, cost: Math.max(openerCost(solver, guess), opener.cost + 1) }, opener];
  }
  const best = solver.advise(position);
  return [guess === best.guess ? best : { guess, cost: solver.costOf(position, guess, best.effort) }, best];
}

function reviewRow(coach: Coach, position: Position, row: number): RowReview {
  const { lexicon } = coach.solver;
  const { answers, tries } = position;
  const wordOf = (number: number): string => lexicon.words[number]!;
  const moveOf = ({ guess, cost }: Choice): Move => ({
    word: wordOf(guess),
    cost,
    groups: groupsOf(lexicon, answers, guess),
    canWin: answers.includes(guess),
  });
  const guess = coach.guesses[row]!;
  const [playedChoice, bestChoice] = compare(coach, position, guess);
  const [played, best] = [moveOf(playedChoice), moveOf(bestChoice)];
  const isWasted = played.groups.length === 1 && !played.canWin;
  const skill = isWasted ? 0 : skillOf(played.cost, best.cost, answers.length);

  let reason: Reason;
  if (skill === 100) reason = { kind: answers.length === 1 ? 'only-answer' : 'best' };
  else if (!hasWord(lexicon.playable, bestChoice.guess)) reason = { kind: 'withheld' };
  else {
    const earlier = coach.guesses.slice(0, row).map(wordOf);
    const known = knowledgeFrom(earlier, wordOf(coach.answer));
    reason = whyWorse(played, best, { answers: answers.length, tries, skill, earlier, known });
  }

  const left = played.groups.find((group) => group.includes(coach.answer))!;
  const namesGuess = reason.kind === 'withheld' || (skill === 100 && hasWord(lexicon.playable, guess));
  return {
    guess: played.word,
    before: answers.length,
    after: left.length,
    ...(left.length <= MOST_NAMED && { remaining: left.map(wordOf).sort() }),
    skill,
    luck: luckOf(played.groups, guess, coach.answer, tries === 1),
    hadChance: played.groups.length > 1 && (tries > 1 || played.canWin),
    best: namesGuess ? played.word : best.word,
    reason,
  };
}

function summarise(rows: readonly RowReview[]): Review['summary'] {
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  const skill = mean(rows.map((row) => row.skill));
  const lucks = rows.filter((row) => row.hadChance).map((row) => row.luck);
  return {
    skill: skill === 100 ? skill : Math.min(99, Math.round(skill)),
    luck: lucks.length > 0 ? Math.round(mean(lucks)) : EVEN_LUCK,
  };
}

/** Yields the review so far: empty, after each row, and complete. */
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
  let position = startOf(lexicon);
  for (const [row, guess] of guesses.entries()) {
    done.push(reviewRow(coach, position, row));
    position = solver.after(position, guess, answer);
    yield soFar();
  }

  const review = { ...soFar(), progress: 1 };
  if (done.length > 0) review.summary = summarise(done);
  if (hasWord(lexicon.playable, answer)) {
    const game = solver.play(coach.opener.guess, answer).slice(0, CLASSIC.rows);
    review.coachGame = game.map((guess) => lexicon.words[guess]!);
  }
  yield review;
}
