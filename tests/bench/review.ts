// Times whole reviews of varied games: npm run bench:review -- [--games 300] [--length 5]
// Each runs the bundled worker in a new process, so that nothing is warm, as in the extension.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { listsIn } from '../../lib/coach/respond';
import { WORD_LENGTHS } from '../../lib/game/language';
import { readCoachFiles } from '../../scripts/coach-files';
import { variedGames } from './varied-games';

/** Stands in for a browser's worker scope. It is sent to the new process as text. */
const HOST = `
const { code, request } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
const memory = process.memoryUsage.rss();
const [start, cpuStart] = [performance.now(), process.cpuUsage()];
let last, firstRow;
globalThis.self = { postMessage(reply) {
  last = structuredClone(reply);
  if (reply.review?.rows[0]) firstRow ??= performance.now() - start;
} };
require('node:vm').runInThisContext(code);
self.onmessage({ data: request });
const [time, { user, system }] = [performance.now() - start, process.cpuUsage(cpuStart)];
const megabytes = (process.memoryUsage.rss() - memory) / 1e6;
console.log(JSON.stringify({ last, time, firstRow, cpu: (user + system) / 1000, megabytes }));
`;

async function bundleWorker(): Promise<string> {
  const entry = fileURLToPath(new URL('../../lib/coach/worker.ts', import.meta.url));
  const [bundle] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, target: 'chrome123', lib: { entry, name: 'coach', formats: ['iife'] } },
  });
  return bundle.output[0].code;
}

function percentile(values: number[], share: number): number {
  return Math.round(values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))]);
}

async function run(): Promise<void> {
  const { values } = parseArgs({
    options: { games: { type: 'string', default: '300' }, length: { type: 'string' } },
  });
  const count = Number(values.games);
  if (!Number.isInteger(count) || count < 1) throw new Error('--games takes a whole number above 0.');
  const lengths = WORD_LENGTHS.filter((length) => [undefined, String(length)].includes(values.length));
  if (lengths.length === 0) throw new Error(`--length takes one of ${WORD_LENGTHS.join(', ')}.`);

  const code = await bundleWorker();
  for (const length of lengths) {
    const files = readCoachFiles('en', length);
    const results = variedGames(listsIn(files), length, count).map((position) => {
      const input = JSON.stringify({ code, request: { task: 'review', position, files } });
      const result = JSON.parse(execFileSync(process.execPath, ['-e', HOST], { input, encoding: 'utf8' }));
      if (result.last.review?.progress !== 1) throw new Error(`A review failed: ${result.last.error}`);
      return { ...result, position };
    });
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
  }
}

await run().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
