import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { wordsLeftAfter, wordsLeftIn } from '@/lib/game/evasive';
import { scoreGuess } from '@/lib/game/score';

test.each([
  ['the largest group', ['abcdx', 'abcdy', 'zzzzz'], ['abcdx', 'abcdy']],
  ['the fewest correct marks, before the fewest elsewhere', ['azzzz', 'badcz'], ['badcz']],
  ['the fewest elsewhere, before the lowest clue', ['edzzz', 'zazzz'], ['zazzz']],
  ['the lowest clue from the left', ['zazzz', 'ezzzz', 'bzzzz'], ['ezzzz']],
  ['elsewhere as lower than correct', ['azbzz', 'zbazz'], ['zbazz']],
  ['the guess itself only when nothing else is left', ['abcde', 'abcdz'], ['abcdz']],
  ['nothing of nothing', [], []],
])('it keeps %s', (_, words, left) => {
  expect([words, words.toReversed()].map((order) => wordsLeftAfter('abcde', order).sort())).toEqual([
    left,
    left,
  ]);
});

test('any word that is left stands for them all, so that a game can be resumed or taken back', () => {
  const word = fc.stringMatching(/^[a-d]{5}$/);
  const lists = fc.uniqueArray(word, { minLength: 1, maxLength: 80, size: 'max' });
  return fc.assert(
    fc.property(lists, fc.array(word, { maxLength: 4 }), fc.nat(), (words, guesses, pick) => {
      const steps = [words];
      for (const guess of guesses) {
        const groups = Object.groupBy(steps.at(-1), (one) => scoreGuess(guess, one).join());
        steps.push(wordsLeftAfter(guess, steps.at(-1)));
        expect(steps.at(-1)).toHaveLength(Math.max(...Object.values(groups).map((group) => group.length)));
      }
      const answer = steps.at(-1)[pick % steps.at(-1).length];
      expect(
        steps.map((_, count) => wordsLeftIn({ guesses: guesses.slice(0, count), answer }, words)),
      ).toEqual(steps);
    }),
  );
});

test('a game outlasts the dropping of its last word from the list', () => {
  expect(wordsLeftIn({ guesses: ['crane'], answer: 'crank' }, ['moist'])).toEqual(['crank']);
});
