// Times whole reviews of varied games: npm run bench:review -- [--games 300] [--length 5] [--against CHECKOUT]
// Each runs the bundled coach in a new process, so that nothing is warm, as in the extension.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { WORD_LENGTHS } from '../../lib/game/language';
import { splitWordList } from '../../lib/words/text';
import { readWordFile } from '../../scripts/coach-files';
import { variedGames } from './varied-games';

/** Runs one review, as the worker does. It is sent to the new process as text. */
const HOST = `
const { code, files, position } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
const memory = process.memoryUsage.rss();
const [start, cpuStart] = [performance.now(), process.cpuUsage()];
let last, firstRow;
function report(error) {
  const [time, { user, system }] = [performance.now() - start, process.cpuUsage(cpuStart)];
  const megabytes = (process.memoryUsage.rss() - memory) / 1e6;
  console.log(JSON.stringify({ last, error, time, firstRow, cpu: (user + system) / 1000, megabytes }));
}
function onUpdate(review) {
  last = structuredClone(review);
  if (review.rows[0]) firstRow ??= performance.now() - start;
}
require('node:vm').runInThisContext(code);
coach.coachTasks.review(files, position, onUpdate).then(() => report(), (error) => report(error.message));
`;

/** The bundled coach and the files of a checkout. */
async function coachIn(root: string) {
  const entry = resolve(root, 'lib/coach/tasks.ts');
  const { readCoachFiles } = await import(pathToFileURL(resolve(root, 'scripts/coach-files.ts')).href);
  const [bundle] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, target: 'chrome123', lib: { entry, name: 'coach', formats: ['iife'] } },
  });
  return { code: bundle.output[0].code, readCoachFiles };
}

function percentile(values: number[], share: number): number {
  return Math.round(values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))]);
}

async function run(): Promise<void> {
  const { values } = parseArgs({
    options: {
      games: { type: 'string', default: '300' },
      length: { type: 'string' },
      against: { type: 'string' },
    },
  });
  const count = Number(values.games);
  if (!Number.isInteger(count) || count < 1) throw new Error('--games takes a whole number above 0.');
  const lengths = WORD_LENGTHS.filter((length) => [undefined, String(length)].includes(values.length));
  if (lengths.length === 0) throw new Error(`--length takes one of ${WORD_LENGTHS.join(', ')}.`);

  const coach = await coachIn('.');
  const other = values.against && (await coachIn(values.against));
  for (const length of lengths) {
    const time = ({ code, readCoachFiles }, position) => {
      const input = JSON.stringify({ code, position, files: readCoachFiles('en', length) });
      const result = JSON.parse(execFileSync(process.execPath, ['-e', HOST], { input, encoding: 'utf8' }));
      if (result.last?.progress !== 1) throw new Error(`A review failed: ${result.error}`);
      return result;
    };
    const [answers, guesses] = ['answers', 'guesses'].map((name) =>
      splitWordList(readWordFile('en', length, name)),
    );
    const results = variedGames({ answers, guesses }, length, count).map((position) => ({
      ...time(coach, position),
      position,
      otherTime: other && time(other, position).time,
    }));
    const spread = (name: string): string => {
      const figures = results.map((result) => result[name]);
      return `median ${percentile(figures, 0.5)}, 95% ${percentile(figures, 0.95)}, worst ${percentile(figures, 1)}`;
    };
    const { position } = results.reduce((worst, result) => (result.time > worst.time ? result : worst));
    console.log(`${length} letters, ${count} games
  whole review, ms   ${spread('time')}
  processor, ms      ${spread('cpu')}
  first row, ms      ${spread('firstRow')}
  memory added, MB   ${spread('megabytes')}
  slowest            ${position.guesses.join(' ')} (${position.answer}, ${position.difficulty})`);
    if (!other) continue;
    const total = (name: string): number => results.reduce((sum, result) => sum + result[name], 0);
    console.log(`  the other, ms      ${spread('otherTime')}
  this / the other   ${(total('time') / total('otherTime')).toFixed(2)} of the time in all`);
  }
}

await run().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
