import * as fc from 'fast-check';
import { createCoaches } from '@/lib/coach/coach';
import { LOSS_PENALTY } from '@/lib/coach/cost';
import { parseLists } from '@/lib/coach/files';
import { createLexicon, wordIndexOf } from '@/lib/coach/lexicon';
import { openerCost } from '@/lib/coach/openers';
import { reviewSteps } from '@/lib/coach/review';
import { Solver } from '@/lib/coach/solver';
import { coachTasks } from '@/lib/coach/tasks';
import { findViolation, knowledgeFrom } from '@/lib/game/knowledge';
import { scoreGuess } from '@/lib/game/score';
import { readCoachFiles, readListFiles } from '@/scripts/coach-files';

export const words = (text) => text.split(' ').filter(Boolean);

/** Few letters, so that words repeat them and resemble each other. */
export const wordOf = (length, letters = 'abcz') =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: length, maxLength: length });

export const colours = (guess, answer) => scoreGuess(guess, answer).join();

export const isAllowed = (guess, earlier, answer, difficulty) =>
  !findViolation(guess, knowledgeFrom(earlier, answer), difficulty);

/** Tries every allowed word at every turn, with the game's own rules and nothing of the solver. */
export function exhaustiveCost(answers, guesses, difficulty, tries, earlier = [], memo = new Map()) {
  if (tries === 0) return answers.length * LOSS_PENALTY;
  if (answers.length === 1) return 1;
  const known = knowledgeFrom(earlier, answers[0]);
  const allowed = guesses.filter((guess) => !findViolation(guess, known, difficulty));
  const costOf = (guess) => {
    const groups = Map.groupBy(
      answers.filter((answer) => answer !== guess),
      (answer) => colours(guess, answer),
    );
    let cost = answers.length;
    for (const group of groups.values()) {
      if (group.length === answers.length) return Infinity;
      cost += exhaustiveCost(group, allowed, difficulty, tries - 1, [...earlier, guess], memo);
    }
    return cost;
  };
  const key = [answers, allowed, tries].join('/');
  if (!memo.has(key)) memo.set(key, Math.min(...allowed.map(costOf)));
  return memo.get(key);
}

/** Seven answers that differ in one letter, words that tell them apart, and a few others. */
export const LISTS = {
  answers: words('batch catch hatch latch match patch watch crane round sound light'),
  guesses: words('blimp clamp whelp mamma fuzzy jiffy queue natch mound'),
};

/** The coach may play `lists.guesses`. Any other word is rare, and `lookalikes` could pass for answers. */
export function coachFor(answer, guesses, options = {}) {
  const { difficulty = 'normal', lists = LISTS, opener = 'clamp', lookalikes = [], sensitive = [] } = options;
  const lexicon = createLexicon(lists, 'en');
  const cost = openerCost(new Solver(lexicon, difficulty), wordIndexOf(lexicon, opener));
  const game = { language: 'en', length: answer.length, difficulty, answer, guesses: words(guesses) };
  const coachLists = {
    answers: lists.answers,
    familiar: lists.guesses,
    isLookalike: (word) => lookalikes.includes(word),
    isSensitive: (word) => sensitive.includes(word),
  };
  return createCoaches(coachLists, () => ({ word: opener, cost, others: ['blimp'], rarer: [] }), [game])(
    game,
  );
}

export function shippedLexicon(length, language = 'en') {
  const { answers, familiar } = parseLists(readListFiles(language, length));
  return createLexicon({ answers, guesses: familiar }, language);
}

/** The first two arguments of the worker's tasks: the shipped lists, and a game. */
export function onShippedLists(answer, guesses, { difficulty = 'normal', language = 'en' } = {}) {
  const game = { language, length: answer.length, difficulty, answer, guesses: words(guesses) };
  return [readCoachFiles(language, answer.length), game];
}

export async function shippedReview(...game) {
  let last;
  await coachTasks.review(...onShippedLists(...game), (review) => (last = review));
  return last;
}

export const review = (...game) => [...reviewSteps(coachFor(...game))].at(-1);
