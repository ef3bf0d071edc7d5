import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findViolation, knowledgeFrom } from '@/lib/game/knowledge';
import { scoreGuess } from '@/lib/game/score';
import { refusalText } from '@/lib/moves/refusal';
import { cluesText } from '@/lib/text/clues';
import { position } from './arbitraries';

const check = (next, guesses, answer, difficulty) =>
  findViolation(next, knowledgeFrom(guesses, answer), difficulty);
const refusal = (next, guesses, answer, difficulty) => {
  const violation = check(next, guesses, answer, difficulty);
  return violation && refusalText(violation, next, next.length, difficulty);
};

test.each([
  ['hard', 'cynic', 'cecum', 'candy', 'Hard mode: the guess must use C twice'],
  ['hard', 'crisp', 'crane', 'brace', 'Hard mode: the 1st letter must stay C'],
  ['hard', 'crisp', 'moist', 'blimp', 'Hard mode: the 4th letter must stay S'],
  ['hard', 'crisp', 'paint', 'drink', 'Hard mode: the guess must use P'],
  ['hard', 'crisp', 'paint', 'point', undefined],
  ['ultra', 'crisp', 'paint', 'prick', 'Ultra hard mode: P cannot be the 1st letter'],
  ['ultra', 'crisp', 'paint', 'snipe', 'Ultra hard mode: N is not in the word'],
  ['ultra', 'steal', 'sheep', 'siege', 'Ultra hard mode: E is in the word only once'],
  ['normal', 'crisp', 'crane', 'moody', undefined],
])('%s, on %s after %s: %s gives %s', (difficulty, answer, earlier, next, expected) => {
  expect(refusal(next, [earlier], answer, difficulty)).toBe(expected);
});

describe('in any position', () => {
  const holds = (property) => fc.assert(fc.property(position, property), { numRuns: 2000 });

  test('the answer is a legal guess', () =>
    holds(({ answer, guesses }) => {
      expect(check(answer, guesses, answer, 'hard')).toBeUndefined();
      expect(check(answer, guesses, answer, 'ultra')).toBeUndefined();
    }));

  test('whatever ultra allows, hard allows', () =>
    holds(({ answer, guesses, next }) => {
      const [hard, ultra] = ['hard', 'ultra'].map((difficulty) => !check(next, guesses, answer, difficulty));
      expect(hard || !ultra).toBe(true);
    }));

  test('ultra allows exactly the words that could be the answer', () =>
    holds(({ answer, guesses, next }) => {
      const earlier = guesses.slice(0, 2);
      const fits = earlier.every(
        (guess) => String(scoreGuess(guess, next)) === String(scoreGuess(guess, answer)),
      );
      expect(!check(next, earlier, answer, 'ultra')).toBe(fits);
    }));
});

test('the summary says what is known, repeated letters included', () => {
  expect(cluesText(['cecum'], 'cynic', 5)).toBe(
    'In place: C 1st. Still to place: another C (not 3rd). Not in the word: E, M, U. 5 guesses left.',
  );
  expect(cluesText([], '', 6)).toBe('No clues yet. 6 guesses left.');
});
