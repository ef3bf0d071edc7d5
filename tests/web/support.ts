import { readdirSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { TODAY } from '../e2e/support';
import { WEB_BUILD } from './builds';
import { startHost } from './host';
import { PHONE, standInForPhone } from './phone';

export async function hostSite() {
  const host = await startHost(WEB_BUILD);
  onTestFinished(() => {
    host.stop();
    expect(host.requests.filter(({ isFound }) => !isFound)).toEqual([]);
  });
  return host;
}

/** Opens the site in a new tab of the session. The test fails if the page asks any other origin for anything. */
export function visit(session, address, { day = TODAY, viewport = PHONE, language = 'en-US' } = {}) {
  const elsewhere = [];
  onTestFinished(() => expect(elsewhere).toEqual([]));
  async function prepare(page) {
    page.on('request', (request) => {
      const { origin, protocol } = new URL(request.url());
      if (protocol !== 'data:' && origin !== new URL(address).origin) elsewhere.push(request.url());
    });
    await page.evaluateOnNewDocument(standInForPhone, Date.parse(`${day}T12:00:00Z`) - Date.now(), language);
  }
  // Firefox's driver cannot pretend to be a phone.
  const { width, height } = viewport;
  return session.openPage(address, { viewport: session.isFirefox ? { width, height } : viewport, prepare });
}

/** Enters a word by tapping the on-screen keys. */
export async function tap(player, word) {
  for (const key of [...word, 'enter']) await player.page.tap(`[data-key="${key}"]`);
}

/** Waits until the service worker controls the page and holds every file of the language. */
export async function storedOffline(player, language = 'en') {
  const words = readdirSync(`${WEB_BUILD}/words/${language}`, { recursive: true }).filter((path) =>
    path.endsWith('.txt'),
  );
  const paths = [
    ...words.map((path) => `words/${language}/${path}`),
    `coach/${language}/openers.json`,
    'catalogues/en.json',
  ];
  await player.until(
    async (all) =>
      navigator.serviceWorker.controller &&
      (await Promise.all(all.map((path) => caches.match(path)))).every(Boolean),
    paths,
  );
}
