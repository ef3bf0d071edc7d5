import { expect, test } from 'vitest';
import { CLASSIC } from '@/lib/game/rules';
import { comparisonText, consolationText, praiseText } from '@/lib/text/result';
import { dailiesUpTo } from '../e2e/support/history';
import { TODAY } from '../e2e/support/project';

test.each([
  [3, 4, 'One fewer than the coach'],
  [4, 4, 'Level with the coach'],
  [6, 1, 'Five more than the coach'],
  [0, 4, 'The coach took 4'],
  [5, 0, 'The coach missed it'],
  [0, 0, 'The coach missed it too'],
])('a score of %i against the coach’s %i is "%s"', (score, coachScore, expected) => {
  expect(comparisonText(score, coachScore)).toBe(expected);
});

test.each([1, 2, 3, 4, 5, 6])('a month of wins in %i is praised in three ways', (tries) => {
  const praise = dailiesUpTo(TODAY, 30, () => tries).map((game) => praiseText(game, CLASSIC));
  expect(new Set(praise).size).toBe(3);
});

test('a month of losses is consoled in three ways', () => {
  expect(new Set(dailiesUpTo(TODAY, 30, () => 0).map(consolationText)).size).toBe(3);
});
