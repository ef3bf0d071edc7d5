import axe from 'axe-core';
import { expect } from 'vitest';
import { launch } from './index';
import { Player } from './player';
import { LOGIN } from './webdav';

/** No test can click a permission prompt: Firefox can be told to agree, and Chromium gets the host beforehand. */
export function launchWithLoopback(make, options = {}) {
  return launch({
    make,
    ...(make === 'firefox'
      ? { launch: { extraPrefsFirefox: { 'extensions.webextOptionalPermissionPrompts': false } } }
      : { patchManifest: (manifest) => (manifest.host_permissions = ['http://127.0.0.1/*']) }),
    ...options,
  });
}

/** One card of the Sync section: `browser`, `backup` or `webdav`. */
export function card(player, name) {
  const root = `[data-carrier=${name}]`;
  const text = () => player.text(root);
  const state = () => player.page.$eval(`${root} [data-sync-state]`, (element) => element.dataset.syncState);

  async function press(label) {
    await player.page.bringToFront();
    await player.click(`${root} button::-p-text(${label})`);
  }

  return {
    text,
    press,
    says: (words) => expect.poll(text).toContain(words),

    /** Waits for the outcome: `working` or `failing`. */
    async settled() {
      await expect.poll(state, { timeout: 40_000 }).toMatch(/working|failing/);
      return state();
    },

    async syncNow() {
      await press('Sync now');
      return this.settled();
    },

    async connect(address, { user, password, provider = 'other' } = LOGIN) {
      await player.page.waitForSelector(`${root} button`);
      // A sync that starts or ends changes the lines above the button, which can move it from under a click.
      await expect
        .poll(async () => {
          if (await player.has(`${root} form`)) return true;
          return press((await text()).includes('Disconnect') ? 'Edit' : 'Set up');
        })
        .toBe(true);
      await player.page.select(`${root} [name=provider]`, provider);
      for (const [field, value] of Object.entries({ address, user, password })) {
        await player.page.$eval(
          `${root} [name=${field}]`,
          (input, typed) => Object.assign(input, { value: typed }).dispatchEvent(new Event('input')),
          value,
        );
      }
      if (await player.has(`${root} [role=switch]`)) await player.click(`${root} [role=switch]`);
      await press('Connect');
      await player.page.waitForSelector(`${root} form`, { hidden: true });
      return this.settled();
    },
  };
}

export async function openSyncSettings(session, options = undefined) {
  const player = await session.openPage('options.html#sync', options);
  await player.page.waitForSelector('[data-carrier=webdav] button');
  return player;
}

/** The tab that `click` makes the popup hand over to. */
export async function handedOver(session, click, shown = '[data-carrier]') {
  const known = new Set(await session.browser.pages());
  // The popup may be gone before the click is acknowledged.
  await click().catch(() => {});
  let found;
  await expect
    .poll(async () => {
      for (const page of await session.browser.pages()) {
        const isIt = () =>
          page.evaluate((part) => document.querySelector(`[data-page=options] ${part}`) !== null, shown);
        if (!known.has(page) && (await isIt().catch(() => false))) found = page;
      }
      return found !== undefined;
    })
    .toBe(true);
  found.on('pageerror', (error) => session.errors.push(String(error)));
  return new Player(found);
}

/** What axe-core finds in the Sync section, and any of it that is too wide. */
export async function flawsOfSection({ page }) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run('#sync');
    const cards = [...document.querySelectorAll('[data-carrier]')];
    const tooWide = cards.filter((one) => one.scrollWidth > one.clientWidth);
    return [...violations.map(({ id }) => id), ...tooWide.map((one) => `${one.dataset.carrier} overflows`)];
  });
}

/** A browser that holds these values, with its sync settings open. */
export async function openBrowser(make, values) {
  const session = await launchWithLoopback(make);
  const settings = await openSyncSettings(session);
  await settings.store(values);
  return { session, settings, webdav: card(settings, 'webdav') };
}
