// Times the merge, and the reading of a backup that comes before it, at the usual history and at ten times that.
import { cpus } from 'node:os';
import { BOARDS_KINDS, BOARDS_RULES } from '../../lib/game/rules';
import { writeBackup } from '../../lib/sync/backup/document';
import { parseBackup } from '../../lib/sync/backup/read';
import { decodeSyncStorage } from '../../lib/sync/backends/browser/items';
import { planWrites } from '../../lib/sync/backends/browser/plan';
import { quotaBytesOf, SYNC_QUOTA } from '../../lib/sync/backends/browser/quota';
import { mergeSnapshots, snapshotOf } from '../../lib/sync/merge/snapshot';
import { boardsDaily } from '../e2e/support/variants';
import { tenBrowsers, variedDailies } from '../e2e/support/long-history';

const USUAL = 3650;
const ROUNDS = 15;
const LAST_DAY = '2126-01-01';

/** Two browsers that agree on most dates, played one in ten differently, and each lack one in ten. */
function tasksFor(days) {
  const [ours, others] = [variedDailies(LAST_DAY, days), variedDailies(LAST_DAY, days, 2)];
  const theirs = structuredClone(ours).map((game, index) => (index % 10 === 0 ? others[index] : game));
  const [a, b] = [ours, theirs].map((dailies, side) =>
    snapshotOf({ dailies: dailies.filter((_, index) => index % 10 !== side + 1), tallies: tenBrowsers() }),
  );
  const merged = mergeSnapshots(a, b);
  if (merged.dailies.size !== days)
    throw new Error(`The merge has ${merged.dailies.size} of ${days} dailies.`);
  const file = writeBackup(merged, new Date());
  return {
    merge: () => mergeSnapshots(a, b),
    'write a backup': () => writeBackup(merged, new Date()),
    'read a backup': () => parseBackup(file),
  };
}

function cpuMs(task, repeats) {
  const before = process.cpuUsage();
  for (let turn = 0; turn < repeats; turn++) task();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / repeats;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const [usual, tenfold] = [tasksFor(USUAL), tasksFor(10 * USUAL)];

console.log(
  `${cpus()[0].model}, Node ${process.versions.node}. CPU time, median of ${ROUNDS} rounds taken in turn.`,
);
for (const name of Object.keys(usual)) {
  // The first round warms up. Both sizes do the same amount of work in a round.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => [
    cpuMs(usual[name], 10),
    cpuMs(tenfold[name], 1),
  ]).slice(1);
  const [small, large] = [0, 1].map((size) => median(rounds.map((round) => round[size])));
  console.log(
    `${name}: ${small.toFixed(1)} ms for 3,650 dailies, ${large.toFixed(1)} ms for 36,500, ratio ${(large / small).toFixed(1)}`,
  );
}

const { set } = planWrites(
  snapshotOf({ dailies: variedDailies(LAST_DAY, USUAL), tallies: tenBrowsers() }),
  decodeSyncStorage({}),
);
const bytesUnder = (prefix) =>
  Object.entries(set).reduce(
    (sum, [key, value]) => sum + (key.startsWith(prefix) ? quotaBytesOf(key, value) : 0),
    0,
  );
console.log(
  `browser sync: ${bytesUnder('')} of ${SYNC_QUOTA.bytes} bytes for 3,650 dailies and 40 tallies, ${(bytesUnder('daily') / USUAL).toFixed(1)} a daily`,
);

/** Wins at this size with three misses, at the classic dailies' times. */
function boardsLike(dailies, kind) {
  const answers = [...Array(BOARDS_RULES[kind].boards).keys()];
  return dailies.map(({ date, startedAt, endedAt }) =>
    boardsDaily(kind, date, ['tares', 'loins', 'clubs', ...answers], { startedAt, endedAt }),
  );
}

/** The most years of play at which the plan has none of these. */
function yearsWithout(findings, kinds) {
  let low = 0;
  let high = 30 * 365;
  while (high - low > 1) {
    const days = (low + high) >> 1;
    const classic = variedDailies(LAST_DAY, days);
    const dailies = [...classic, ...kinds.flatMap((kind) => boardsLike(classic, kind))];
    const plan = planWrites(snapshotOf({ dailies, tallies: tenBrowsers() }), decodeSyncStorage({}));
    if (findings.some((name) => plan[name] > 0)) high = days;
    else low = days;
  }
  return (low / 365.25).toFixed(1);
}

for (const [player, kinds] of Object.entries({ 'the classic daily': [], 'all four dailies': BOARDS_KINDS }))
  console.log(
    `${player}: every board fits for ${yearsWithout(['thinned', 'omitted'], kinds)} years, every result for ${yearsWithout(['omitted'], kinds)}`,
  );
