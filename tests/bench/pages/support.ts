import { setTimeout } from 'node:timers/promises';
import { addDays, dayOf } from '../../../lib/game/calendar';
import {
  dailiesUpTo,
  finishedDaily,
  OFFER_ANSWERED,
  storedDailies,
  unfinishedDaily,
} from '../../e2e/support/history';
import { browsingIn, dailyIn } from '../../e2e/support/languages';
import { addLinks, grantLinks, startSites } from '../../e2e/support/links';
import { Session } from '../../e2e/support/session';

process.env.TZ = 'UTC';
const today = dayOf(new Date());

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);
export const ms = (value) => `${value.toFixed(1)} ms`;

/** Lets the last page's work end, so that it is not counted against the next. */
export const rest = (time = 250) => setTimeout(time);

/** `sleeps` keeps the debugger off the worker, which it would hold awake. */
function startOrdinary({ sleeps = false, launch = {}, ...options }) {
  const targetFilter = sleeps ? (target) => target.type() !== 'service_worker' : undefined;
  return new Session({
    now: null,
    animated: true,
    ordinary: true,
    showBoard: false,
    ...options,
    launch: { ...launch, targetFilter },
  }).start();
}

export function startFloor(options = {}) {
  const patchManifest = (manifest) =>
    Object.assign(manifest, {
      background: { scripts: ['background.js'] },
      browser_specific_settings: { gecko: { id: 'floor@example.org' } },
    });
  const build = `${import.meta.dirname}/floor`;
  return startOrdinary({ ...options, build, ...(options.make === 'firefox' && { patchManifest }) });
}

/** The untouched build, with this many dailies up to today's, which is solved or else has two guesses. */
export async function startWordish(
  dailies,
  { isSolved = true, build = process.env.WORDISH_BUILD, ...options } = {},
) {
  // Firefox's build lies beside Chrome's.
  const folder = options.make === 'firefox' ? build?.replace('chrome-mv3', 'firefox-mv3') : build;
  const session = await startOrdinary({ ...options, build: folder });
  const player = await session.openPage('popup.html');
  const earlier = dailiesUpTo(addDays(today, -1), dailies - 1);
  await player.store(OFFER_ANSWERED);
  await player.store(storedDailies([...earlier, isSolved ? finishedDaily(today) : unfinishedDaily(today)]));
  await player.page.close();
  // Browser sync packs a new history a few seconds after it is stored.
  await rest(dailies > 1 ? 8000 : 1000);
  return session;
}

/** The same with ten years of dailies, and this many bookmarks. The browser has an icon for each that is shown. */
export async function startWithLinks(count, options) {
  const session = await startWordish(3650, { ...options, ...grantLinks(options.make) });
  const sites = await startSites();
  await addLinks(session, sites, count, Math.min(count, 12)).finally(sites.stop);
  return session;
}

/** The same with today solved, in a browser that is set to the language. */
export async function startIn(language) {
  const session = await startOrdinary({
    sleeps: true,
    build: process.env.WORDISH_BUILD,
    ...browsingIn(language),
  });
  const player = await session.openPage('popup.html');
  await player.store({ ...OFFER_ANSWERED, ...storedDailies([dailyIn(language, today)]) });
  await player.page.waitForSelector('[data-answer]');
  await rest(1000);
  await player.page.close();
  return session;
}

export async function using(starting, work) {
  const sessions = await Promise.all(starting);
  try {
    return await work(...sessions);
  } finally {
    await Promise.all(sessions.map((session) => session.dispose()));
  }
}

/**
 * Runs first in a page. `steps` gets the end of each frame that changed the page, as time from navigation, so
 * the last one is when the page was complete. Nothing outside `#app` is visible, so changes there do not count.
 * It also notes long tasks and layout shifts. With `pressesKey`,
 * it presses = in the browser's first frame, like a player who types at once, and `answered` is the end of the frame that shows the reply.
 */
export const PROBE = `{
  globalThis.__name = (value) => value;
  globalThis.seen = { longtask: [], 'layout-shift': [] };
  for (const type in seen) {
    new PerformanceObserver((list) => seen[type].push(...list.getEntries().map((entry) => entry.value ?? entry.duration))).observe({ type });
  }
  globalThis.afterFrame = () => new Promise((done) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(performance.now());
    port2.postMessage(0);
  }));
  globalThis.steps = [];
  let [markup, isWaiting] = ['', false];
  new MutationObserver(async () => {
    // The cached frame is transparent until its icons have loaded.
    if (isWaiting || !document.querySelector('[data-board], [data-rest]') || document.querySelector('#app[style]')) return;
    isWaiting = true;
    const time = await afterFrame();
    isWaiting = false;
    const status = document.querySelector('.status[role=status]');
    if (status?.textContent) globalThis.answered ??= time;
    const now = (document.querySelector('#app') ?? document.body).innerHTML.replace(status?.outerHTML, '');
    if (markup !== (markup = now)) steps.push(time);
  }).observe(document, { childList: true, subtree: true, attributes: true, characterData: true });
  const press = () => document.documentElement.dispatchEvent(new KeyboardEvent('keydown', { key: '=', bubbles: true }));
  if (globalThis.pressesKey) requestAnimationFrame(press);
}`;

export async function openProbed(session) {
  const page = await session.browser.newPage();
  await page.evaluateOnNewDocument(PROBE);
  await rest();
  await page.goto('chrome://newtab');
  return page;
}
