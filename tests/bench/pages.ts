import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { runCommand } from '../../scripts/command';
import { npmRun } from '../e2e/support/project';
import { benchGames, benchTabs } from './pages/memory';
import {
  benchAwake,
  benchFirefox,
  benchLanguages,
  benchLinks,
  benchNewTab,
  benchPopup,
} from './pages/opening';
import { benchKeys, benchStatistics } from './pages/playing';

const BENCHES = {
  newtab: benchNewTab,
  links: benchLinks,
  popup: benchPopup,
  firefox: benchFirefox,
  awake: benchAwake,
  languages: benchLanguages,
  keys: benchKeys,
  statistics: benchStatistics,
  tabs: benchTabs,
  games: benchGames,
};

/** Other work adds the same waiting to the floor and to Wordish, which flatters their ratio. */
async function warnIfBusy() {
  const idleTime = () => cpus().reduce((total, { times }) => total + times.idle, 0);
  const before = idleTime();
  await setTimeout(1000);
  const busyCores = cpus().length - (idleTime() - before) / 1000;
  if (busyCores > cpus().length / 4)
    console.warn(`Other work is using ${busyCores.toFixed(1)} cores, so the ratios will come out too low.`);
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string', default: '31' }, against: { type: 'string' } },
  });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error(`--rounds takes a whole number from 1, not "${values.rounds}".`);
  const chosen = positionals.length > 0 ? positionals : ['newtab'];
  const names = chosen.includes('all') ? Object.keys(BENCHES) : chosen;
  const unknown = names.find((name) => !(name in BENCHES));
  if (unknown)
    throw new Error(
      `There is no benchmark "${unknown}". Choose from all, ${Object.keys(BENCHES).join(', ')}.`,
    );

  if (!process.env.WORDISH_BUILD) await npmRun('build');
  await warnIfBusy();
  for (const name of names) await BENCHES[name](rounds, values.against);
});
