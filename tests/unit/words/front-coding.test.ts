import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expandFrontCoded, frontCode } from '@/lib/words/front-coding';

test('a word leaves out what it shares with the one above', () => {
  expect(frontCode('crane\ncrank\ncrisp\nmoist\n')).toBe('crane\nk\nisp\nmoist\n');
});

test.each(globSync('public/words/*/*/guesses.txt'))('%s comes back whole', (path) => {
  const list = readFileSync(path, 'utf8');
  expect(expandFrontCoded(frontCode(list))).toBe(list);
});
