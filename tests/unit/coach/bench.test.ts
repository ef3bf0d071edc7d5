import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'wordish-coach-'));
const [answers, guesses] = [join(folder, 'answers.txt'), join(folder, 'guesses.txt')];
writeFileSync(answers, 'BATCH\r\nlatch\r\nmatch\r\npatch\r\n');
writeFileSync(guesses, 'blimp\r\nnatch\r\n');
afterAll(() => rmSync(folder, { recursive: true }));

const bench = (...options) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'tests/bench/coach.ts', '--answers', answers, ...options], {
    encoding: 'utf8',
  });

test('the benchmark ends with its totals', () => {
  const options = ['--guesses', guesses, '--opener', 'NATCH'];
  expect(bench(...options).stdout).toMatch(/\ntotal 12 mean 3\.0000 worst 3 seconds [\d.]+\n$/);
  expect(bench(...options, '--hard').stdout).toMatch(/\ntotal 14 mean 3\.5000 worst 5 seconds [\d.]+\n$/);
});

test.each([
  [['--guesses', guesses], '--opener is missing'],
  [['--guesses', guesses, '--opener', 'crane'], '"crane" is not in the word lists'],
  [['--guesses', join(folder, 'none.txt'), '--opener', 'natch'], 'Cannot read'],
])('the benchmark names bad input: %#', (options, message) => {
  expect(bench(...options)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
