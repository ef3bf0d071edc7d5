import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { dailyWord } from '../../../lib/game/schedule';

export const ROOT = resolve(import.meta.dirname, '../../..');

/** The date that a test begins on, unless it says otherwise. */
export const TODAY = '2026-12-20';

export function run(command, cwd = ROOT) {
  // Vitest's own variables would turn a build into a test build.
  const env = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|NODE_ENV|MODE|DEV|PROD|SSR|TEST|BASE_URL)$/.test(name),
  );
  return promisify(exec)(command, { cwd, env: Object.fromEntries(env), maxBuffer: 2 ** 26 });
}

export const npmRun = (script, cwd = ROOT) => run(`npm run -s ${script}`, cwd);

export function wordList(name, length = 5, language = 'en') {
  return readFileSync(`${ROOT}/public/words/${language}/${length}/${name}.txt`, 'utf8').trim().split('\n');
}

const schedules = {};
export const answerOn = (day, language = 'en') =>
  dailyWord(day, (schedules[language] ??= wordList('daily', 5, language)));

/** Accepted words that are not the answer. */
export const missesFor = (answer) =>
  ['crane', 'moist', 'bulky', 'fjord', 'wedge', 'nymph', 'vivid']
    .filter((word) => word !== answer)
    .slice(0, 6);
