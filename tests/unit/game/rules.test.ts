import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRuleViolation, isOver, resultOf, withGuess } from '@/lib/game/game';

const WORDS = ['crane', 'moist', 'bulky', 'fjord', 'wedge'];

test('under any rows and boards, play ends when all words are found or the rows are used', () => {
  const rules = fc.record({ rows: fc.integer({ min: 1, max: 9 }), boards: fc.integer({ min: 1, max: 4 }) });
  const guesses = fc.array(fc.constantFrom(...WORDS), { minLength: 9, maxLength: 9 });
  return fc.assert(
    fc.property(rules, guesses, ({ rows, boards }, words) => {
      const answers = WORDS.slice(0, boards);
      let game = { kind: 'test', language: 'en', length: 5, answer: answers.join(' '), guesses: [] };
      for (const word of words) {
        if (!isOver(game)) game = withGuess(game, word, '2026-12-20T12:00:00+00:00', { rows, boards });
        expect(findRuleViolation(game, { rows, boards })).toBeUndefined();
      }
      const needed = Math.max(...answers.map((answer) => words.indexOf(answer) + 1 || Infinity));
      expect(resultOf(game)).toEqual({ won: needed <= rows, guessCount: Math.min(needed, rows) });
      expect(findRuleViolation(game, { rows, boards: boards + 1 })).toBe('bad-word');
    }),
  );
});
