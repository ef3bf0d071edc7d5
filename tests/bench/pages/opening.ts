import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { waitFor } from '../../../scripts/browsers/wait';
import { FRAME_KEY } from '../../../lib/frame/frame';
import { withChecksum } from '../../../lib/browser/local-cache';
import { visit } from '../../e2e/support/navigation';
import { report } from './report';
import { PROBE, rest, startFloor, startIn, startWithLinks, startWordish, using } from './support';

const WARM_UP = 3;
const QUIET = 500;
const LONGEST_WAKE_SECONDS = 120;

/** Seconds of processor time, by process. Firefox does not tell. */
async function workOf({ browser, isFirefox }) {
  if (isFirefox) return new Map();
  const devtools = await browser.target().createCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  await devtools.detach();
  return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
}

/** Opens a page, and waits until it has long stopped changing. */
async function measure(session, open) {
  // The clock's next minute would count as a step.
  if (new Date().getSeconds() >= 56) await rest(4000);
  const before = await workOf(session);
  const page = await open();
  let probe;
  do {
    await rest(QUIET + 50);
    probe = await page.evaluate('({ steps, seen, answered: globalThis.answered, now: performance.now() })');
  } while (!(probe.now - probe.steps.at(-1) > QUIET));
  const work = [...(await workOf(session))].map(([id, time]) => 1000 * (time - (before.get(id) ?? 0)));
  // A real change would wake the worker for half a minute.
  if (session.outdatesFrame) await outdateFrame(page);
  await page.close();
  return {
    time: probe.steps.at(-1),
    answered: probe.answered,
    work: work.reduce((total, value) => total + value, 0),
    later: probe.steps.length - 1,
    longest: Math.max(0, ...probe.seen.longtask),
    shift: Math.max(0, ...probe.seen['layout-shift']),
  };
}

async function outdateFrame(page) {
  const entry = await page.evaluate((key) => localStorage.getItem(key), FRAME_KEY);
  if (!entry) return;
  const outdated = withChecksum(
    entry.slice(entry.indexOf(' ') + 1).replace(/"fingerprint":-?\d+/, '"fingerprint":0'),
  );
  await page.evaluate((key, value) => localStorage.setItem(key, value), FRAME_KEY, outdated);
}

const probeFor = (isTimed) => `globalThis.pressesKey = ${isTimed}; ${PROBE}`;

// Nothing can be injected into a popup or a Firefox page before it loads, so there all get the probe as a script.
function addProbe({ extensionDir }, name, isTimed) {
  const path = join(extensionDir, name);
  const page = readFileSync(path, 'utf8');
  writeFileSync(join(extensionDir, 'probe.js'), probeFor(isTimed));
  if (!page.includes('probe.js'))
    writeFileSync(path, page.replace('<meta', '<script src="/probe.js"></script><meta'));
}

async function newTab(session, isTimed) {
  const page = await session.browser.newPage();
  const { chrome_url_overrides: pages } = JSON.parse(
    readFileSync(join(session.extensionDir, 'manifest.json'), 'utf8'),
  );
  if (session.isFirefox) addProbe(session, pages.newtab, isTimed);
  else await page.evaluateOnNewDocument(probeFor(isTimed));
  // The blank tab takes the browser's spare process, and starting another would be counted against the page.
  await rest(600);
  await visit(page, session.isFirefox ? `${session.origin}/${pages.newtab}` : 'chrome://newtab');
  return page;
}

async function popup(session, isTimed) {
  addProbe(session, 'popup.html', isTimed);
  await rest(600);
  return (await session.openPopup()).page;
}

async function fallAsleep(session) {
  if (!(await waitFor(async () => !(await session.isWorkerRunning()), LONGEST_WAKE_SECONDS)))
    throw new Error('The worker does not fall asleep.');
}

/** `starts` has each session by its name. The first is what the others are compared with. */
function takeTurns(title, starts, { open, rounds, prepare = fallAsleep }) {
  return using(Object.values(starts), async (...sessions) => {
    const samples = sessions.map(() => []);
    for (let round = -WARM_UP; round < rounds; round++) {
      for (const turn of sessions.keys()) {
        const index = (turn + round + WARM_UP) % sessions.length;
        const session = sessions[index];
        // One that is awake would take processor time from the others too.
        for (const one of sessions) await prepare(one);
        const sample = await measure(session, () => open(session, round >= 0));
        if (round >= 0) samples[index].push(sample);
      }
    }
    report(title, Object.keys(starts), samples);
  });
}

/** `against` is the folder of another build, to be timed in the same run. */
const startAll = ({ hasFrame = true, ...options }, against) => ({
  floor: startFloor(options),
  'one day': startWordish(1, options),
  'ten years': startWordish(3650, options),
  ...(hasFrame && { 'thirty links': startWithLinks(30, options) }),
  'ten years, mid-game': startWordish(3650, { ...options, isSolved: false }),
  ...(hasFrame && {
    'just after a change': startWordish(3650, options).then((session) =>
      Object.assign(session, { outdatesFrame: true }),
    ),
  }),
  ...(against && { 'other, ten years': startWordish(3650, { ...options, build: against }) }),
});

export const benchNewTab = (rounds, against) =>
  takeTurns('New tab', startAll({ sleeps: true }, against), { open: newTab, rounds });

export function benchLinks(rounds) {
  const options = { sleeps: true };
  const starts = {
    floor: startFloor(options),
    'no links': startWordish(3650, options),
    'five links': startWithLinks(5, options),
    'thirty links': startWithLinks(30, options),
  };
  return takeTurns('New tab at rest', starts, { open: newTab, rounds });
}

export const benchPopup = (rounds, against) =>
  takeTurns('Popup', startAll({ sleeps: true, hasFrame: false }, against), { open: popup, rounds });

export const benchFirefox = (rounds, against) =>
  takeTurns('New tab in Firefox', startAll({ make: 'firefox' }, against), {
    open: newTab,
    rounds,
  });

export const benchAwake = (rounds, against) =>
  takeTurns('New tab with the worker held awake', startAll({}, against), {
    open: newTab,
    rounds,
    prepare: (session) => session.worker(),
  });

/** The others stand for Latin letters, a fourth row of keys, their own capitals and Cyrillic. */
export function benchLanguages(rounds) {
  const languages = ['en', 'de', 'pl', 'tr', 'ru'].map((code) => [code, startIn(code)]);
  const starts = { floor: startFloor({ sleeps: true }), ...Object.fromEntries(languages) };
  return takeTurns('New tab in each language', starts, { open: newTab, rounds });
}
