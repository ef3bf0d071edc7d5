import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { getBrowser } from '../../scripts/browsers/find';
import { storedSettings } from '../e2e/support/history';
import { clickOn, openPopup, start } from './support/browser';
import { scratch, startDesktop, xdotool } from './support/desktop';

beforeAll(startDesktop);

test.each(['chromium', 'firefox'])(
  'in %s the toolbar popup takes real keys as soon as it opens',
  async (make) => {
    const browser = await start(make);
    await openPopup(browser);
    xdotool('key', '--delay', '30', ...'xylyl', 'Return', 'c', 'space', 'a');
    await browser.look(async (tab) => {
      await expect.poll(tab.rows).toEqual(['xylyl', 'c_a']);
      await expect.poll(async () => (await tab.marks())[0]).toMatch(/^[GY-]{5}$/);
      const { isOnToolbar } = await tab.page.evaluate(() => chrome.action.getUserSettings());
      expect(isOnToolbar).toBe(make === 'firefox');
      expect(browser.note).toBeUndefined();
    });
  },
);

/** By language: a keyboard layout, keys by their places in X's numbering, and what they must type. */
const LAYOUTS = {
  // AltGr and A, L, Z and X; then a plain O.
  pl: ['pl', '108+38 108+46 108+52 108+53 32', 'ąłżźo'],
  // The dead acute and A; Ñ; the dead diaeresis and U.
  es: ['es', '48 38 47 50+48 30', 'añu'],
  // On a US keyboard with dead keys: the diaeresis and A, then O; AltGr and S, which is ß.
  de: ['us -variant intl', '50+48 38 50+48 32 108+39', 'äöss'],
  // On the same: A, the apostrophe and Space, B; the circumflex and Space, the grave and Space; Space alone, and C.
  fr: ['us -variant intl', '38 48 65 56 50+15 65 49 65 65 54', 'ab_c'],
  // Shift and each of the two I keys.
  tr: ['tr', '50+31 50+48', 'ıi'],
  ru: ['ru', '49 24 35', 'ейъ'],
};

test.each(['chromium', 'firefox'])('in %s each language’s real keyboard types its letters', async (make) => {
  const setLayout = (layout) => execFileSync('setxkbmap', layout.split(' '));
  onTestFinished(() => setLayout('us'));
  const browser = await start(make, `${make}-layouts`);
  await openPopup(browser);
  for (const [language, [layout, keys, letters]] of Object.entries(LAYOUTS)) {
    setLayout(layout);
    await browser.look(async (tab) => {
      await tab.store(storedSettings({ language }));
      const isReady = (code) =>
        chrome.extension.getViews({ type: 'popup' })[0].document.querySelector('.tag').textContent === code;
      await tab.until(isReady, language.toUpperCase());
      xdotool('key', '--delay', '60', ...keys.split(' '));
      await expect.poll(tab.rows).toEqual([letters]);
    });
  }
});

const pickers = () => {
  try {
    return xdotool('search', '--onlyvisible', '--name', '^(Open File|File Upload)').trim().split('\n');
  } catch {
    return [];
  }
};

test.each(['chromium', 'firefox'])(
  'in %s Import opens a picker that can be cancelled, and permissions and games outlast a second start',
  async (make) => {
    const first = await start(make, `${make}-twice`);
    await clickOn(first, '[data-action=played-before]');
    await clickOn(first, '[data-action=choose-file]');
    await expect.poll(pickers).toHaveLength(1);
    await vi.waitFor(
      () => {
        for (const picker of pickers()) xdotool('windowactivate', '--sync', picker, 'key', 'alt+c');
        expect(pickers()).toEqual([]);
      },
      { timeout: 30_000, interval: 1000 },
    );
    await first.look(async (tab) => {
      expect(await tab.has('dialog[open]')).toBe(true);
      await tab.page.evaluate(() =>
        addEventListener('click', () => chrome.permissions.request({ permissions: ['idle'] }), {
          once: true,
        }),
      );
    });
    await clickOn(first, 'dialog .top button');
    await first.look((tab) => tab.until(() => chrome.idle && !document.querySelector('dialog')));
    // Firefox's Quick Find would take all after the quote.
    xdotool('type', '--delay', '30', "cr'a/ne");
    await first.look((tab) => expect.poll(tab.rows).toEqual(['crane']));
    await first.close();

    const second = await start(make, `${make}-twice`);
    await second.look(async (tab) => {
      const isKept = await tab.page.evaluate(() => chrome.permissions.contains({ permissions: ['idle'] }));
      expect(isKept).toBe(true);
      expect(await tab.rows()).toEqual(['crane']);
    });
  },
);

test('a Chrome that ignores --load-extension gets Wordish all the same, and the player is told the catch', async () => {
  const program = join(scratch, 'branded');
  const dropFlag =
    'for word; do shift; case $word in --load-extension=*) ;; *) set -- "$@" "$word" ;; esac; done';
  writeFileSync(program, `#!/bin/sh\n${dropFlag}\nexec "${await getBrowser('chromium')}" "$@"\n`, {
    mode: 0o755,
  });
  vi.stubEnv('WORDISH_CHROMIUM', program);
  onTestFinished(vi.unstubAllEnvs);
  const browser = await start('chromium', 'branded-profile');
  expect(browser.note).toContain('Load unpacked');
  expect(await browser.look((tab) => tab.rows())).toEqual([]);
});
