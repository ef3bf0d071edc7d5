import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOSS_PENALTY } from '@/lib/coach/cost';
import { luckOf, skillOf } from '@/lib/coach/rating';
import { explainWorseGuess } from '@/lib/coach/reason';
import { knowledgeFrom } from '@/lib/game/knowledge';

test.each([
  ['as good as the best', 250, 250, 100],
  ['better than the best found', 249, 250, 100],
  ['a quarter of a guess worse', 275, 250, 75],
  ['more than a guess worse', 400, 250, 0],
  ['five more games lost', 250 + 5 * LOSS_PENALTY, 250, 90],
  ['quicker, but riskier', 240 + LOSS_PENALTY, 250, 99],
  ['ten of fifty winnable games lost', 200 + 60 * LOSS_PENALTY, 200 + 50 * LOSS_PENALTY, 60],
])('skill among 100 answers: %s', (_, cost, bestCost, skill) => {
  expect(skillOf(cost, bestCost, 100)).toBe(skill);
});

test('luck ranks a win first, then the clues that leave fewest', () => {
  const groups = [[0], [1], [2, 3], [4, 5, 6, 7, 8, 9]];
  expect([0, 1, 2, 4].map((answer) => luckOf(groups, 0, answer, false))).toEqual([95, 85, 70, 30]);
  expect([0, 1, 2, 4].map((answer) => luckOf(groups, 0, answer, true))).toEqual([95, 45, 45, 45]);
});

test('luck is never rounded up to 100', () => {
  const others = Array.from({ length: 999 }, (_, index) => index + 1);
  expect(luckOf([[0], others], 0, 0, false)).toBe(99);
});

test('luck averages 50 over the answers, whatever the guess', () => {
  return fc.assert(
    fc.property(fc.array(fc.nat(6), { minLength: 1 }), fc.boolean(), (clues, isLastTry) => {
      const groups = [...Map.groupBy(clues.keys(), (answer) => clues[answer]).values()];
      const total = clues.reduce((sum, _, answer) => sum + luckOf(groups, -1, answer, isLastTry), 0);
      expect(Math.abs(total / clues.length - 50)).toBeLessThanOrEqual(0.5);
    }),
  );
});

const move = (word, cost, ...sizes) => ({
  word,
  cost,
  canWin: false,
  groups: sizes.map((size) => Array(size)),
});
const facts = {
  answers: ['batch', 'catch', 'hatch', 'latch', 'match', 'watch'],
  tries: 5,
  skill: 80,
  earlier: ['fuzzy'],
  known: knowledgeFrom(['fuzzy'], 'watch'),
};

test('with the same letters, the advantage is a place, or else the ease of what is left', () => {
  const advantageOf = (played, best) =>
    explainWorseGuess(move(played, 15, 5, 1), move(best, 14, 3, 3), facts).advantage;
  expect(advantageOf('blimp', 'limbo')).toMatchObject({ kind: 'place', position: 0, letter: 'l' });
  expect(advantageOf('blimp', 'blink')).toEqual({ kind: 'easier' });
});

test('an ignored clue is the fault only when it cost something that the coach would have saved', () => {
  const kindOf = (best, skill) =>
    explainWorseGuess(move('jiffy', 15, 5, 1), move(best, 14, 3, 3), { ...facts, skill }).fault.kind;
  expect(kindOf('clamp', 80)).toBe('ignored-clue');
  expect(kindOf('clamp', 92)).toBe('double');
  expect(kindOf('clamp', 95)).toBe('slight');
  expect(kindOf('fluff', 80)).toBe('weak-letters');
});
