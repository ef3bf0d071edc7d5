import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  median,
  ms,
  openProbed,
  PROBE,
  quantile,
  rest,
  startFloor,
  startIn,
  startWordish,
  using,
} from './support';

const WARM_UP = 2;
const QUIET = 500;

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Seconds of processor time, by process. */
async function workOf({ browser }) {
  const devtools = await browser.target().createCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  await devtools.detach();
  return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
}

/** Opens a page, and waits until it has long stopped changing. */
async function measure(session, open) {
  // The clock's next minute would count as a step.
  if (new Date().getSeconds() >= 57) await rest(3000);
  const before = await workOf(session);
  const page = await open();
  let probe;
  do {
    await rest(QUIET + 50);
    probe = await page.evaluate('({ steps, seen, now: performance.now() })');
  } while (!(probe.now - probe.steps.at(-1) > QUIET));
  const work = [...(await workOf(session))].map(([id, time]) => 1000 * (time - (before.get(id) ?? 0)));
  await page.close();
  return {
    time: probe.steps.at(-1),
    work: sum(work),
    later: probe.steps.length - 1,
    longest: Math.max(0, ...probe.seen.longtask),
    shift: sum(probe.seen['layout-shift']),
  };
}

const newTab = (session) => measure(session, () => openProbed(session));

async function newTabFromCold(session) {
  if (await session.isWorkerRunning()) await session.stopWorker();
  await rest();
  return newTab(session);
}

// Nothing can be injected into a popup before it loads, so both copies get the probe as a script.
function probePopup({ extensionDir }) {
  const page = join(extensionDir, 'popup.html');
  writeFileSync(join(extensionDir, 'probe.js'), PROBE);
  writeFileSync(page, readFileSync(page, 'utf8').replace('<meta', '<script src="/probe.js"></script><meta'));
}

async function popup(session) {
  const sample = await measure(session, async () => (await session.openPopup()).page);
  await rest();
  return sample;
}

/** Where the ratio of medians falls in nine of ten resamplings of the rounds. */
function rangeOf(samples, floors) {
  const ratios = Array.from({ length: 2000 }, () => {
    const rounds = samples.map(() => Math.floor(Math.random() * samples.length));
    const middleOf = (all) => median(rounds.map((round) => all[round].time));
    return middleOf(samples) / middleOf(floors);
  });
  return [0.05, 0.95].map((share) => quantile(ratios, share).toFixed(2)).join(' to ');
}

async function takeTurns(title, open, { names, sessions }, rounds) {
  const samples = sessions.map(() => []);
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const turn of sessions.keys()) {
      const index = (turn + round + WARM_UP) % sessions.length;
      const sample = await open(sessions[index]);
      if (round >= 0) samples[index].push(sample);
    }
  }
  const timeOf = (all) => median(all.map(({ time }) => time));
  // The system counts processor time in steps of 10 ms, which a mean smooths out.
  const meanWork = (all) => sum(all.map(({ work }) => work)) / all.length;
  console.log(`${title}, to the complete page, median of ${rounds}`);
  samples.forEach((all, index) => {
    const ratio = (figure) => (figure(all) / figure(samples[0])).toFixed(2);
    const count = (field) => all.filter((sample) => sample[field] > 0).length;
    console.log(
      `  ${names[index].padEnd(19)}${ms(timeOf(all)).padStart(9)}  ratio ${ratio(timeOf)} (${rangeOf(all, samples[0])})` +
        `  processor ${ratio(meanWork)}  openings in several steps: ${count('later')},` +
        ` with a layout shift: ${count('shift')}, with a task over 50 ms: ${count('longest')}`,
    );
  });
}

/** `against` is the folder of another build, to be timed in the same run. */
function withAll(against, work) {
  const starts = {
    floor: startFloor(),
    'one day': startWordish(1),
    'ten years': startWordish(3650),
    'ten years, mid-game': startWordish(3650, { isSolved: false }),
    ...(against && {
      'other, one day': startWordish(1, { build: against }),
      'other, ten years': startWordish(3650, { build: against }),
    }),
  };
  return using(Object.values(starts), (...sessions) => work({ names: Object.keys(starts), sessions }));
}

export const benchNewTab = (rounds, against) =>
  withAll(against, async (all) => {
    for (const session of all.sessions) await session.worker();
    await takeTurns('New tab', newTab, all, rounds);
  });

/** Ratios are to English. The others stand for Latin letters, a fourth row of keys, their own capitals and Cyrillic. */
export function benchLanguages(rounds) {
  const names = ['en', 'de', 'pl', 'tr', 'ru'];
  return using(names.map(startIn), async (...sessions) => {
    for (const session of sessions) await session.worker();
    await takeTurns('New tab in each language', newTab, { names, sessions }, rounds);
  });
}

export const benchCold = (rounds, against) =>
  withAll(against, (all) => takeTurns('New tab with the worker stopped', newTabFromCold, all, rounds));

export const benchPopup = (rounds, against) =>
  withAll(against, async (all) => {
    all.sessions.forEach(probePopup);
    for (const session of all.sessions) await session.worker();
    await takeTurns('Popup', popup, all, rounds);
  });
