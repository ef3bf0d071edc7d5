import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { BRIEF_WAIT_MS } from '@/lib/browser/waiting';
import { launch, OFFER_ANSWERED } from './index';

/**
 * Runs first in a page. It notes each frame's markup and what is read. Given `#held` in its address, a new tab holds the
 * opening script back until `release` is called.
 */
function watchOpening(briefWait) {
  // On a busy machine the page would rightly give up waiting.
  const realTimeout = window.setTimeout;
  window.setTimeout = (task, delay) => realTimeout(task, delay === briefWait ? 60_000 : delay);
  Object.assign(window, { drawn: [], reads: [] });
  const { local } = (globalThis.browser ?? chrome).storage;
  for (const name of ['get', 'getKeys']) {
    const real = local[name].bind(local);
    local[name] = (...keys) => (window.reads.push(keys[0] ?? 'all'), real(...keys));
  }
  // The browser gives focus when it likes.
  document.hasFocus = () => true;
  if (location.hash === '#held') {
    document.head.append = (script) => {
      delete document.head.append;
      window.release = () => document.head.append(script);
    };
  }
  new MutationObserver(() => {
    const root = document.querySelector('#app');
    if (root?.firstChild && !root.__vue_app__) window.hadCachedFrame = true;
  }).observe(document, { childList: true, subtree: true });
  (function onFrame() {
    const markup = document.querySelector('#app')?.innerHTML;
    const { lang, dataset } = document.documentElement;
    const frame = markup && `<html lang="${lang}" data-theme="${dataset.theme}">${markup}`;
    if (frame && frame !== window.drawn.at(-1)) window.drawn.push(frame);
    requestAnimationFrame(onFrame);
  })();
}

/** A browser that holds these values, whose pages are watched. `first` is a new tab that stays open. */
export async function launchWatched(options, values) {
  const session = await launch({ showBoard: false, ...options });
  writeFileSync(join(session.extensionDir, 'watch.js'), `(${watchOpening})(${BRIEF_WAIT_MS});`);
  for (const name of ['newtab.html', 'popup.html']) {
    const path = join(session.extensionDir, name);
    const tag = '<script src="/first-frame.js"';
    writeFileSync(path, readFileSync(path, 'utf8').replace(tag, `<script src="/watch.js"></script>${tag}`));
  }
  const { page } = (session.first = await session.openNewTab());
  await session.first.store({ ...OFFER_ANSWERED, ...values });
  await page.waitForSelector('[data-day-state=won]');
  if (await session.first.has('[data-coach-line]'))
    await expect.poll(() => session.first.stored('flawless')).toHaveProperty('flawless');
  return session;
}

/** Fails unless the page has shown one frame only. Returns it, whether it was a cached one, and what was read for it. */
export async function onlyFrameOf(player) {
  await player.until(() => window.drawn.length > 0 && document.querySelector('#app').__vue_app__);
  await setTimeout(500);
  const { frames, reads, isCached } = await player.page.evaluate(() => ({
    frames: window.drawn,
    reads: window.reads,
    isCached: window.hadCachedFrame === true,
  }));
  // The browser gives focus when it likes, and a minute may end. The coach's line for a game that was finished
  // elsewhere arrives in room that is reserved for it.
  const steady = frames.map((markup) =>
    markup.replace(
      /<p[^>]*data-coach-line[^>]*>[^<]*|<p[^>]*>Click anywhere to play<\/p>|<!---->|\d+:\d\d|\d+ h \d+ min/g,
      '',
    ),
  );
  expect([...new Set(steady)]).toEqual([steady[0]]);
  return { text: frames[0].replace(/(<[^>]*>|\s)+/g, ' '), markup: frames[0], reads, isCached };
}

/** Opens a page, checks its one frame and closes it. */
export async function frameOf(opening) {
  const player = await opening;
  const frame = await onlyFrameOf(player);
  await player.page.close();
  return frame;
}

/** Opens pages until one shows a cached frame, and gives that. */
export async function cachedFrameOf(open) {
  let frame;
  await expect.poll(async () => (frame = await frameOf(open())).isCached, { timeout: 40_000 }).toBe(true);
  return frame;
}
