import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, ms, openProbed, PROBE, quantile, rest, startFloor, startWordish, using } from './support';

const WARM_UP = 2;

async function readProbe(page) {
  const time = await page.evaluate('boardAt');
  await rest(500);
  const seen = await page.evaluate('seen');
  return {
    time,
    longest: Math.max(0, ...seen.longtask),
    shift: seen['layout-shift'].reduce((sum, value) => sum + value, 0),
  };
}

async function newTab(session) {
  const page = await openProbed(session);
  const sample = await readProbe(page);
  await page.close();
  return sample;
}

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
  const { page } = await session.openPopup();
  const sample = await readProbe(page);
  await page.close();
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

async function takeTurns(title, open, sessions, rounds) {
  const samples = sessions.map(() => []);
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const turn of sessions.keys()) {
      const index = (turn + round + WARM_UP) % sessions.length;
      const sample = await open(sessions[index]);
      if (round >= 0) samples[index].push(sample);
    }
  }
  const floor = median(samples[0].map(({ time }) => time));
  console.log(`${title}, median of ${rounds}`);
  ['floor', 'no history', 'ten years'].forEach((name, index) => {
    const time = median(samples[index].map((sample) => sample.time));
    const range = index === 0 ? '' : ` (${rangeOf(samples[index], samples[0])})`;
    const count = (field) => samples[index].filter((sample) => sample[field] > 0).length;
    console.log(
      `  ${name.padEnd(11)}${ms(time).padStart(9)}  ratio ${(time / floor).toFixed(2)}${range}  openings with a task over 50 ms: ${count('longest')}, with a layout shift: ${count('shift')}`,
    );
  });
}

const withAll = (work) =>
  using([startFloor(), startWordish(0), startWordish(3650)], (...sessions) => work(sessions));

export const benchNewTab = (rounds) =>
  withAll(async (sessions) => {
    for (const session of sessions) await session.worker();
    await takeTurns('New tab', newTab, sessions, rounds);
  });

export const benchCold = (rounds) =>
  withAll((sessions) => takeTurns('New tab with the worker stopped', newTabFromCold, sessions, rounds));

export const benchPopup = (rounds) =>
  withAll(async (sessions) => {
    sessions.forEach(probePopup);
    for (const session of sessions) await session.worker();
    await takeTurns('Popup', popup, sessions, rounds);
  });
