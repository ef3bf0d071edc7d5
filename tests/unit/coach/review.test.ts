import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hintFor } from '@/lib/coach/hint';
import { reviewSteps } from '@/lib/coach/review';
import { DIFFICULTIES } from '@/lib/game/difficulty';
import { coachFor, colours, isAllowed, LISTS, review, words } from './helpers';

const lastRow = (...game) => review(...game).rows.at(-1);
const wordsOf = (coachGame) => coachGame.map(({ word }) => word).join(' ');

test('rows come one by one, then the summary and the game of the coach', () => {
  const steps = [...reviewSteps(coachFor('watch', 'clamp hatch watch'))];
  expect(steps.map(({ progress }) => progress)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect(steps[1]).toEqual({
    rows: [expect.objectContaining({ guess: 'clamp' }), undefined, undefined],
    progress: 0.25,
    answerIsListed: true,
  });
  const { rows, summary, coachGame } = steps.at(-1);
  expect(rows).toMatchObject([
    { before: 11, after: 3, remaining: words('batch hatch watch'), skill: 100, luck: 14, best: 'clamp' },
    { before: 3, after: 2, remaining: words('batch watch'), skill: 100, luck: 33, best: 'hatch' },
    { before: 2, after: 1, remaining: ['watch'], skill: 100, luck: 75, reason: { kind: 'best' } },
  ]);
  expect(summary).toEqual({ skill: 100, luck: 41, isFlawless: true });
  expect(wordsOf(coachGame)).toBe('clamp batch hatch watch');
});

describe('edges', () => {
  test('with one answer left, only that answer has skill, and there is no luck', () => {
    const noLuck = { luck: 50, hadChance: false, best: 'latch' };
    const { rows, summary } = review('latch', 'clamp fuzzy latch');
    expect(rows[1]).toMatchObject({ ...noLuck, skill: 0, reason: { fault: { kind: 'ignored-clue' } } });
    expect(rows[2]).toMatchObject({ ...noLuck, skill: 100, reason: { kind: 'only-answer' } });
    expect(summary).toEqual({ skill: 67, luck: rows[0].luck, isFlawless: false, costliest: 1 });
    expect(lastRow('round', 'sound mound')).toMatchObject({
      skill: 0,
      reason: { fault: { kind: 'never-an-answer' }, advantage: { kind: 'only-answer' } },
    });
  });

  test('an ignored clue is named', () => {
    expect(lastRow('watch', 'clamp hatch blimp').reason.fault).toEqual({
      kind: 'ignored-clue',
      violation: { rule: 'too-many', letter: 'l', count: 0 },
    });
    expect(lastRow('watch', 'clamp hatch queue').reason.fault.violation).toEqual({
      rule: 'keep-green',
      letter: 'a',
      position: 1,
    });
  });

  test('a guess that told nothing is blamed on its clue, even where the coach sets the clues aside', () => {
    expect(lastRow('watch', 'natch fuzzy')).toMatchObject({
      best: 'blimp',
      reason: { fault: { kind: 'ignored-clue' } },
    });
  });

  test('a repeated guess', () => {
    expect(lastRow('watch', 'clamp clamp')).toMatchObject({
      after: 3,
      skill: 0,
      reason: { fault: { kind: 'repeated' } },
    });
  });

  test('on the last try, any possible answer is best and any other word is worthless', () => {
    const five = 'natch fuzzy jiffy queue mound';
    expect(lastRow('watch', `${five} patch`)).toMatchObject({ skill: 100, best: 'patch', hadChance: true });
    expect(lastRow('watch', `${five} blimp`)).toMatchObject({ skill: 0, best: 'batch', hadChance: false });
    expect(lastRow('watch', `${five} ratch`).reason.advantage).toEqual({ kind: 'could-win' });
  });

  test('with two tries left, what counts is how many answers can still be found', () => {
    expect(lastRow('watch', 'natch fuzzy jiffy queue patch')).toMatchObject({
      skill: 0,
      reason: { figures: { kind: 'wins', yours: 2, best: 5, total: 7 } },
    });
  });

  test('a word that only tells two answers apart loses half a guess', () => {
    expect(lastRow('watch', 'clamp hatch whelp')).toMatchObject({ skill: 50, best: 'batch' });
    const lists = { ...LISTS, answers: words('batch watch light') };
    expect(lastRow('watch', 'jiffy whelp', { lists }).reason.fault).toEqual({ kind: 'never-an-answer' });
  });

  test('the difficulty limits what the guess is held against', () => {
    expect(lastRow('watch', 'natch patch').reason).toEqual({
      kind: 'worse',
      fault: { kind: 'one-by-one' },
      advantage: { kind: 'at-once', letters: ['b', 'l', 'm', 'p'] },
      figures: expect.objectContaining({ total: 7 }),
    });
    expect(lastRow('watch', 'natch patch', { difficulty: 'hard' }).skill).toBe(100);
  });

  test('a game given up before any guess still shows the game of the coach', () => {
    expect(review('latch', '')).toEqual({
      rows: [],
      progress: 1,
      answerIsListed: true,
      coachGame: words('clamp latch').map((word) => ({ word, isFamiliar: true })),
    });
  });

  test('a coach that loses stops at six guesses', () => {
    const { coachGame } = review('watch', '', { difficulty: 'hard', opener: 'natch' });
    expect(wordsOf(coachGame)).toBe('natch batch catch hatch latch match');
  });

  test.each(['mound', 'vound'])('the challenge word %s counts as one more answer', (answer) => {
    const { rows, answerIsListed, coachGame } = review(answer, `zebra ${answer}`);
    expect(answerIsListed).toBe(false);
    expect(rows[0].before).toBe(12);
    expect(rows[1].after).toBe(1);
    expect(coachGame.at(-1)).toEqual({ word: answer, isFamiliar: answer === 'mound' });
  });

  test('a sensitive challenge word is never suggested or played', () => {
    const options = { lists: { ...LISTS, guesses: words('blimp clamp fuzzy') }, sensitive: ['mound'] };
    const { rows, coachGame } = review('mound', 'round sound fuzzy', options);
    expect(rows.map(({ best }) => best)).not.toContain('mound');
    expect(rows[2]).toMatchObject({ before: 1, skill: 0, reason: { kind: 'withheld' } });
    expect(coachGame).toBeUndefined();
    expect(hintFor(coachFor('mound', 'round sound', options), 'guess')).toEqual({ remaining: 1 });
  });

  test('a rare guess gets its due, and is told if it beats the coach, which names a familiar word', () => {
    const rowWith = (guesses) =>
      lastRow('patch', 'fuzzy blimp', {
        opener: 'batch',
        lists: { answers: words('batch latch match patch'), guesses },
      });
    expect(rowWith(['clamp'])).toMatchObject({
      skill: 100,
      best: 'clamp',
      reason: { kind: 'rare-and-equal' },
    });
    expect(rowWith([])).toMatchObject({ skill: 100, best: 'batch', reason: { kind: 'rare-and-better' } });
  });

  test('a lookalike is rated as an answer only while it fits every clue', () => {
    const options = { lookalikes: ['pound'] };
    expect(lastRow('round', 'sound pound', options)).toMatchObject({
      before: 1,
      skill: 100,
      luck: 25,
      isUnlisted: true,
    });
    const ruledOut = lastRow('round', 'clamp sound pound', options);
    expect(ruledOut.skill).toBe(0);
    expect(ruledOut.isUnlisted).toBeUndefined();
  });
});

describe('any game', () => {
  const games = fc.record({
    answer: fc.constantFrom(...LISTS.answers),
    played: fc.array(fc.constantFrom(...LISTS.answers, ...LISTS.guesses), { maxLength: 5 }),
    difficulty: fc.constantFrom(...DIFFICULTIES),
  });
  const forAll = (check) =>
    fc.assert(
      fc.property(games, ({ answer, played, difficulty }) => {
        const guesses = played.filter((guess) => guess !== answer);
        const fitting = LISTS.answers.filter((word) =>
          guesses.every((guess) => colours(guess, word) === colours(guess, answer)),
        );
        check({ answer, guesses, fitting, options: { difficulty, lookalikes: LISTS.guesses } });
      }),
    );

  test('skill and advice are the same for every answer that was possible', () => {
    return forAll(({ guesses, fitting, options }) => {
      const verdicts = fitting.map((answer) => {
        const { before, skill, best, reason } = lastRow(answer, [...guesses, 'patch'].join(' '), options);
        return { before, skill, best, reason };
      });
      for (const verdict of verdicts) expect(verdict).toEqual({ ...verdicts[0], before: fitting.length });
    });
  });

  test('a hint counts the answers that fit, is allowed, and earns full skill', () => {
    return forAll(({ answer, guesses, fitting, options }) => {
      const coach = coachFor(answer, guesses.join(' '), options);
      expect(hintFor(coach, 'count')).toEqual({ remaining: fitting.length });
      const { guess } = hintFor(coach, 'guess');
      expect(isAllowed(guess, guesses, answer, options.difficulty)).toBe(true);
      expect(lastRow(answer, [...guesses, guess].join(' '), options).skill).toBe(100);
    });
  });
});
