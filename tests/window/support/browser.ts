import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { openEveryday } from '../../../scripts/browsers/everyday';
import { connectToFirefox } from '../../../scripts/browsers/everyday-firefox';
import { eventually } from '../../e2e/support/background';
import { Player } from '../../e2e/support/player';
import { ROOT } from '../../e2e/support/project';
import { scratch, xdotool } from './desktop';

/** Starts a browser as `npm start` does. `look` joins it for a moment, to see or do something in its new tab. */
export async function start(make, name = make, args = []) {
  const [isFirefox, profile] = [make === 'firefox', join(scratch, name)];
  const build = `${ROOT}/.output/${isFirefox ? 'firefox' : 'chrome'}-mv3`;
  const copy = `${profile}-build`;
  cpSync(build, copy, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(copy, 'manifest.json'), 'utf8'));
  // This one is granted with no prompt.
  manifest.optional_permissions.push('idle');
  writeFileSync(join(copy, 'manifest.json'), JSON.stringify(manifest));
  if (isFirefox) {
    // Or it would ask, on the first Ctrl+T, whether the extension may have the new tab.
    const pref = `extensions.installedDistroAddon.${manifest.browser_specific_settings.gecko.id}`;
    mkdirSync(profile, { recursive: true });
    appendFileSync(join(profile, 'prefs.js'), `user_pref("${pref}", true);\n`);
  }
  const opened = await openEveryday(
    make,
    copy,
    profile,
    isFirefox ? args : [...args, '--remote-debugging-port=0'],
  );
  let closing;
  const close = () => (closing ??= opened.close());
  onTestFinished(close);

  async function look(task) {
    const port = () => readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n')[0];
    const browser = await (isFirefox
      ? connectToFirefox(profile)
      : puppeteer.connect({ browserURL: `http://127.0.0.1:${port()}`, defaultViewport: null }));
    try {
      const target = await eventually(
        () => browser.targets().find((one) => one.type() === 'page' && /newtab/.test(one.url())),
        'the new tab',
      );
      const page = await target.page();
      return await task(await new Player(page).ready());
    } finally {
      await browser.disconnect();
    }
  }
  return { note: opened.note, look, close };
}

const hasPopup = () =>
  chrome.extension
    .getViews({ type: 'popup' })
    .some(({ document }) => document.querySelector('[data-key]') && document.hasFocus());

export async function openPopup({ look }) {
  await look(() => {});
  xdotool('key', 'alt+shift+d');
  await look((tab) => tab.until(hasPopup));
}

/** A real click, with no driver present. */
export async function clickOn(browser, selector) {
  const point = await browser.look(async ({ page }) => {
    const element = await page.waitForSelector(selector);
    // Only a mouse event tells where the page lies on the screen.
    await page.evaluate(() => {
      window.corner = undefined;
      onmousemove = (event) =>
        (window.corner = [event.screenX - event.clientX, event.screenY - event.clientY]);
    });
    let nudge = 0;
    await eventually(() => {
      xdotool('mousemove', '500', String(400 + (nudge++ % 9)));
      return page.evaluate(() => window.corner);
    }, 'the pointer to reach the page');
    return element.evaluate((target) => {
      target.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = target.getBoundingClientRect();
      return [window.corner[0] + x + width / 2, window.corner[1] + y + height / 2];
    });
  });
  xdotool('mousemove', ...point.map((value) => String(Math.round(value))), 'click', '1');
}
