import type { Page } from 'puppeteer-core';
import { eventually } from './background';

const COMMITTED = 'browsingContext.navigationCommitted';

const isFirefoxExtension = (page: Page, url) =>
  page.browser().protocol === 'webDriverBiDi' && !url.startsWith('http');

/**
 * Firefox never reports that an extension's page has loaded, only that it has replaced the one before. The tab
 * must get no script until then: if one dies with the old page, Puppeteer fails every later wait in that tab.
 */
async function loadInFirefox(page: Page, command, values) {
  const { connection } = page.browser();
  const context = page.mainFrame()._id;
  let isCommitted = false;
  const onCommitted = (event) =>
    (isCommitted ||= event.context === context && event.url.startsWith('moz-extension:'));
  connection.on(COMMITTED, onCommitted);
  await connection.send(command, { ...values, context, wait: 'none' });
  await eventually(() => isCommitted, 'Firefox to leave the old page');
  connection.off(COMMITTED, onCommitted);
  await eventually(() => page.evaluate(() => document.readyState === 'complete'), 'the page to load');
}

export const visit = (page: Page, url) =>
  isFirefoxExtension(page, url) ? loadInFirefox(page, 'browsingContext.navigate', { url }) : page.goto(url);

export const reload = (page: Page) =>
  isFirefoxExtension(page, page.url()) ? loadInFirefox(page, 'browsingContext.reload', {}) : page.reload();
