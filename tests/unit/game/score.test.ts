import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { letterMarks, scoreGuess } from '@/lib/game/score';
import { position } from './arbitraries';

const symbols = (marks) => marks.map((mark) => ({ correct: 'G', present: 'Y', absent: '-' })[mark]).join('');

test.each([
  ['sheep', 'steal', 'G-G--'],
  ['skete', 'sheep', 'G-G-Y'],
  ['geese', 'those', '---GG'],
  ['added', 'dread', 'YY-YG'],
  ['ender', 'leave', 'Y--Y-'],
  ['crisp', 'crisp', 'GGGGG'],
])('%s on %s is %s', (guess, answer, expected) => {
  expect(symbols(scoreGuess(guess, answer))).toBe(expected);
});

test('each letter is marked as often as both words have it, greens in place and yellows from the left', () => {
  return fc.assert(
    fc.property(position, ({ answer, next: guess }) => {
      const marks = scoreGuess(guess, answer);
      marks.forEach((mark, index) => expect(mark === 'correct').toBe(guess[index] === answer[index]));
      for (const letter of new Set(guess)) {
        const own = symbols(marks.filter((_, index) => guess[index] === letter));
        const copies = (word) => word.split(letter).length - 1;
        expect(own.replaceAll('-', '').length).toBe(Math.min(copies(guess), copies(answer)));
        expect(own.replaceAll('G', '')).toMatch(/^Y*-*$/);
      }
    }),
    { numRuns: 500 },
  );
});

test('on CRISP, C and R stay green after CRANE and OCCUR', () => {
  expect(letterMarks(['crane', 'occur'], 'crisp')).toMatchObject({ c: 'correct', r: 'correct', o: 'absent' });
});

test('a key never falls back', () => {
  const rank = (mark) => ['absent', 'present', 'correct'].indexOf(mark);
  return fc.assert(
    fc.property(position, ({ answer, guesses, next }) => {
      const after = letterMarks([...guesses, next], answer);
      for (const [letter, mark] of Object.entries(letterMarks(guesses, answer))) {
        expect(rank(after[letter])).toBeGreaterThanOrEqual(rank(mark));
      }
    }),
  );
});
