import { setImmediate } from 'node:timers/promises';
import { disposePinia } from 'pinia';
import { expect, onTestFinished, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { replace } from './browser';
import { endWorkers } from './worker';

// A page and the background each start from their entrypoint with modules of their own, so that they share
// nothing in memory, and a reopened page knows only what was stored.

const SIZES = {
  popup: { width: 360, height: 560 },
  newtab: { width: 1280, height: 720 },
  options: { width: 1280, height: 720 },
};
const QUIET_TURNS = 3;

let isWatching = false;
const timers = [];
/** What takes away the open page's listeners. */
let removals;

/** Notes what a real browser would take away with a page, or with the test. */
function watchLeftovers() {
  if (isWatching) return;
  isWatching = true;
  const { setTimeout } = globalThis;
  replace(globalThis, {
    setTimeout(...values) {
      timers.push(setTimeout(...values));
      return timers.at(-1);
    },
  });
  const noteListeners = (target, add, remove) => {
    const real = target[add].bind(target);
    replace(target, {
      [add](...values) {
        removals?.push(() => target[remove](...values));
        real(...values);
      },
    });
  };
  for (const target of [window, document]) noteListeners(target, 'addEventListener', 'removeEventListener');
  noteListeners(fakeBrowser.storage.local.onChanged, 'addListener', 'removeListener');
  // These hooks run last to first, so the page closes while its timers and listeners are still being noted.
  onTestFinished(stopAll);
}

/** Waits until no code is loading and no lock is at work. Timers and workers may still be to come. */
export async function settle() {
  for (let quietTurns = 0; quietTurns < QUIET_TURNS;) {
    await vi.dynamicImportSettled();
    await setImmediate();
    const { held, pending } = await navigator.locks.query();
    quietTurns = [...held, ...pending].some(({ mode }) => mode === 'exclusive') ? 0 : quietTurns + 1;
  }
}

export async function startBackground(prepare) {
  watchLeftovers();
  vi.resetModules();
  await prepare();
  (await import('@/entrypoints/background')).default.main();
  await settle();
}

const appOnPage = () => document.querySelector('#app')?.__vue_app__;

export async function loadPage(page, prepare) {
  watchLeftovers();
  window.happyDOM.setViewport(SIZES[page]);
  document.documentElement.dataset.page = page;
  document.body.innerHTML = '<div id="app"></div>';
  removals = [];
  vi.resetModules();
  await prepare();
  await import('@/entrypoints/pages/main');
  await expect.poll(appOnPage).toBeDefined();
  await settle();
}

/** Lets the page finish its writes first. Only a real browser can cut them off. */
export async function closePage() {
  await settle();
  window.dispatchEvent(new Event('blur'));
  const app = appOnPage();
  app?.unmount();
  if (app) disposePinia(app.config.globalProperties.$pinia);
  endWorkers();
  for (const remove of removals ?? []) remove();
  removals = undefined;
  document.body.replaceChildren();
}

async function stopAll() {
  await closePage();
  for (const timer of timers.splice(0)) clearTimeout(timer);
  isWatching = false;
}
