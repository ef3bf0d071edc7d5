import { expect, test } from 'vitest';
import { emojiGrid } from '@/lib/share/marks';
import { squaresFor } from '@/lib/share/squares';
import { resultInWords } from '@/lib/share/in-words';
import { shareHeadingOf } from '@/lib/share/wording';
import { finishedDaily } from '../../e2e/support/history';

const game = finishedDaily('2026-12-20', 3, { answer: 'plate', guesses: ['mourn', 'trail', 'plate'] });

test.each([
  [{}, 'Wordish #354 3/6'],
  [{ difficulty: 'hard' }, 'Wordish #354 3/6*'],
  [{ difficulty: 'ultra', guesses: Array(6).fill('mourn') }, 'Wordish #354 X/6**'],
  [{ startedAt: '2026-12-25T10:00:00+00:00' }, 'Wordish #354 3/6 (played late)'],
  [{ kind: 'practice', hinted: true }, 'Wordish practice 3/6 (with a hint)'],
  [{ kind: 'challenge' }, 'Wordish challenge 3/6'],
])('the heading for %j is %s', (changes, expected) => {
  expect(shareHeadingOf({ ...game, ...changes })).toBe(expected);
});

test('the grid and the words hold no letter of the game', () => {
  expect(emojiGrid(game, { correct: '🟩', present: '🟨', absent: '⬜' })).toBe(
    '⬜⬜⬜⬜⬜\n🟨⬜🟩⬜🟨\n🟩🟩🟩🟩🟩',
  );
  expect(resultInWords(game).split('\n')).toEqual([
    'Wordish #354: solved in 3 of 6 guesses.',
    'Guess 1: no letter in the word.',
    'Guess 2: 3rd correct; 1st and 5th in another place.',
    'Guess 3: all correct.',
  ]);
});

test.each([
  ['light', '#17785a', '#f0b73f', '#dedad0', '🟩🟨⬜'],
  ['dark', '#43c193', '#f0b73f', '#2c3036', '🟩🟨⬛'],
  ['classic', '#78a86b', '#c5b565', '#797c7e', '🟩🟨⬜'],
  ['colour-blind light', '#963a00', '#8cc4fa', '#dedad0', '🟧🟦⬜'],
  ['colour-blind dark', '#ff9440', '#a3d2ff', '#2c3036', '🟧🟦⬛'],
  ['three reds', '#e00000', '#e00000', '#e00000', '🟥🟧🟨'],
])('the squares for %s', (_, correct, present, absent, expected) => {
  expect(Object.values(squaresFor({ correct, present, absent })).join('')).toBe(expected);
});
