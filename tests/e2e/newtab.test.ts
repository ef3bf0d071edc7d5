import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { dailiesUpTo, launch, storedDailies, TODAY } from './support';
import { variedHistory } from './support/views';

const PANELS = ['[data-clock]', 'aside [data-day]', 'aside [data-stat]'];
const panelsOf = (player) => () => Promise.all(PANELS.map(player.has));

test('the panels load without moving anything, keep the dates of a language that Wordish lacks, fold away and switch off', async () => {
  const session = await launch({ launch: { args: ['--accept-lang=da-DK'] } });
  await (await session.openNewTab()).store(variedHistory());
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      window.shifts = [];
      new PerformanceObserver((list) =>
        window.shifts.push(...list.getEntries().map(({ value }) => value)),
      ).observe({ type: 'layout-shift' });
    });
  const player = await session.openPage('newtab.html', { prepare });
  await player.until(
    () => document.querySelector('aside [data-stat]') && /next word/.test(document.body.textContent),
  );
  await player.page.waitForSelector('[data-clock]');
  await player.page.evaluate(
    () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
  );
  expect(await player.page.evaluate(() => window.shifts)).toEqual([]);
  expect(await player.has('link[rel=icon]')).toBe(true);
  expect(await player.text('aside')).toMatch(/^12\.0\d ?søndag (den )?20. december ?december ?M ?T ?O/);
  expect(await player.text('aside [data-stat]')).toBe('47 98 10 30');

  await player.page.setViewport({ width: 900, height: 720 });
  await expect.poll(panelsOf(player)).toEqual([false, false, false]);
  await player.page.setViewport({ width: 1280, height: 720 });
  await expect.poll(panelsOf(player)).toEqual([true, true, true]);
  await player.openSettings('look');
  for (const name of ['Clock and date', 'Calendar', 'Statistics'])
    await player.click(`::-p-aria([name="${name}"][role="switch"])`);
  await expect.poll(panelsOf(player)).toEqual([false, false, false]);
});

test('long figures fit the narrowest panel', async () => {
  const player = await (await launch()).openNewTab({ viewport: { width: 1040, height: 720 } });
  for (const days of [999, 1000]) {
    await player.store(storedDailies(dailiesUpTo(TODAY, days)));
    await expect.poll(() => player.text('aside [data-stat]')).toBe(`${days} 100 ${days} ${days}`);
    expect(await player.page.$eval('aside dl', (list) => list.scrollWidth - list.clientWidth)).toBe(0);
  }
});

test('until the page has focus it shows a hint, and it takes no focus itself', async () => {
  const prepare = (page) => page.evaluateOnNewDocument(() => (document.hasFocus = () => false));
  const player = await (await launch()).openPage('newtab.html', { prepare });
  await player.page.evaluate(() => dispatchEvent(new Event('blur')));
  await expect.poll(() => player.text()).toContain('Click anywhere to play');
  expect(await player.has(':focus')).toBe(false);
  await player.page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect.poll(() => player.text()).not.toContain('Click anywhere to play');
});

test('most visited sites are asked for only by their switch, and shown without a request', async () => {
  const asking = await (await launch()).openNewTab();
  await asking.page.evaluate(() => {
    window.asked = [];
    // No test can click the browser's prompt, so this one answers no.
    chrome.permissions.request = async (wanted) =>
      void window.asked.push([wanted, navigator.userActivation.isActive]);
  });
  await asking.openSettings('look');
  expect(
    await asking.page.evaluate(() => ({ asked: window.asked, hasTopSites: 'topSites' in chrome })),
  ).toEqual({ asked: [], hasTopSites: false });
  await asking.clickText('Most visited sites');
  await expect.poll(asking.status).toContain('did not grant access');
  expect(await asking.page.evaluate(() => window.asked)).toEqual([
    [{ permissions: ['topSites', 'favicon'] }, true],
  ]);

  const patchManifest = (manifest) => manifest.permissions.push('topSites');
  const requests = [];
  const prepare = (page) => page.on('request', (request) => requests.push(request.url()));
  const granted = await (await launch({ patchManifest })).openPage('newtab.html', { prepare });
  const sites = await granted.page.evaluate(async () => (await chrome.topSites.get()).map(({ url }) => url));
  expect(sites).not.toEqual([]);
  await expect
    .poll(() => granted.page.$$eval('aside nav a', (links) => links.map((link) => link.href)))
    .toEqual(sites);
  expect(requests.filter((url) => !url.startsWith('chrome-extension:'))).toEqual([]);
});

test('an idle tab keeps one timer, for the next minute, and draws nothing', async () => {
  const session = await launch({ animated: true });
  await (await session.openNewTab()).store(variedHistory());
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      window.work = [];
      for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
        const real = window[name];
        window[name] = (task, ...rest) => real(() => (window.work.push(name), task()), ...rest);
      }
    });
  const player = await session.openPage('newtab.html', { prepare });
  await player.page.waitForSelector('aside [data-stat]');
  await player.page.waitForSelector('[data-answer]');
  await player.page.waitForSelector('[data-clock]');
  await player.page.waitForSelector('.hands:focus');
  await player.page.evaluate((now) => {
    window.clockOffset += Date.parse(now) - Date.now();
    window.work = [];
    document.dispatchEvent(new Event('visibilitychange'));
  }, `${TODAY}T12:30:58Z`);
  await setTimeout(2500);
  await expect.poll(() => player.text('[data-clock]')).toMatch(/^12:31/);
  expect(
    await player.page.evaluate(() => ({ work: window.work, animations: document.getAnimations().length })),
  ).toEqual({ work: ['setTimeout'], animations: 0 });
});
