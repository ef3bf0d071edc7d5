import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerOn, launch, missesFor, OFFER_ANSWERED, storedSettings, TODAY } from '../e2e/support';
import { browsingIn } from '../e2e/support/languages';
import { practiseOn } from '../e2e/support/practice';
import { setPlatform, wear } from '../e2e/support/themes';
import { boardsDaily, guessOnBoards, MISSES, openVariant, storedBoards } from '../e2e/support/variants';
import { tourViews, variedHistory } from '../e2e/support/views';

const withPreferences = (preferences) => ({
  prepareProfile(profile) {
    mkdirSync(join(profile, 'Default'), { recursive: true });
    writeFileSync(join(profile, 'Default', 'Preferences'), JSON.stringify(preferences));
  },
});

/** Those of the parts that are off screen, or under one another. */
const hiddenOf = (player, selector) => async () => {
  await player.press('Enter');
  await player.page.waitForSelector('.toast');
  return player.page.$$eval(selector, (parts) => {
    const boxes = parts.map((part) => part.getBoundingClientRect());
    const meet = (a, b) =>
      a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    const isOff = (box) =>
      box.top < 0 || box.left < 0 || box.bottom > innerHeight || box.right > innerWidth || box.height < 15;
    return parts
      .filter((_, at) => isOff(boxes[at]) || boxes.some((other) => meet(boxes[at], other)))
      .map((part) => part.outerHTML);
  });
};
const EVERYTHING = '.toast, [data-tile], [data-key]';

test('from 300 px up the message, the board and the keys are all in view; below it, the typed row and the message', async () => {
  const player = await (await launch()).openNewTab();
  await player.guess(...missesFor(answerOn(TODAY)).slice(0, 5));
  await player.type('ab');
  const expectInView = async (selector, ...sizes) => {
    for (const [width, height] of sizes) {
      await player.page.setViewport({ width, height });
      await expect.poll(hiddenOf(player, selector), { message: `${width}×${height}` }).toEqual([]);
    }
  };
  const widths = [320, 559, 560, 844, 1400];
  await expectInView(
    EVERYTHING,
    ...widths.flatMap((width) => [300, 340, 400, 479, 480, 500].map((height) => [width, height])),
  );
  await player.page.setViewport({ width: 844, height: 340 });
  const box = async (selector) => (await player.page.$(selector)).boundingBox();
  expect((await box('[data-key=q]')).x).toBeGreaterThan((await box('[data-tile]:last-child')).x);
  await expectInView('.toast, [data-board] > :last-child > *', [320, 240], [320, 140], [700, 150]);

  await player.store(storedSettings({ practiceLength: 7 }));
  await player.act('practice');
  await player.type('ab');
  await expectInView(EVERYTHING, [320, 300], [560, 300], [844, 340]);
});

test('so they are in the real popup at 175% zoom', async () => {
  const session = await launch(
    withPreferences({ partition: { default_zoom_level: { x: Math.log(1.75) / Math.log(1.2) } } }),
  );
  const popup = await session.openPopup();
  await expect
    .poll(() => popup.page.evaluate(() => ({ zoom: devicePixelRatio, isShort: innerHeight < 350 })))
    .toEqual({ zoom: 1.75, isShort: true });
  await popup.type('ab');
  await expect.poll(hiddenOf(popup, EVERYTHING)).toEqual([]);
});

test('under a minimum font size of 20, nothing spills from its box', async () => {
  const fonts = { minimum_font_size: 20, minimum_logical_font_size: 20 };
  const session = await launch(withPreferences({ webkit: { webprefs: fonts } }));
  const player = await session.openPage('popup.html', { viewport: { width: 360, height: 560 } });
  const spilt = [];
  const look = async (view) => {
    const boxes =
      '#app, main, .key, .card, .button, .banner, dialog, dialog nav, dialog .body, [role=group]:not([data-board] *)';
    const found = await player.page.$$eval(boxes, (all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.outerHTML.slice(0, 80)),
    );
    spilt.push(...found.map((box) => `${view}: ${box}`));
  };
  expect(await player.page.$eval('[data-key=enter]', (key) => getComputedStyle(key).fontSize)).toBe('20px');
  await look('welcome');
  await player.store({ ...variedHistory(), ...OFFER_ANSWERED });
  await tourViews(player, look);
  await player.store(storedSettings({ difficulty: 'ultra' }));
  await practiseOn(player, 'crisp');
  await look('ultra');
  expect(spilt).toEqual([]);
});

test('Chromium’s forced dark mode changes no pixel of a light theme', async () => {
  const player = await (await launch()).openPage('popup.html', { viewport: { width: 360, height: 560 } });
  await player.guess('crane');
  const devtools = await player.page.createCDPSession();
  const pale = {
    base: 'dark',
    page: '#ffffe0',
    accent: '#17785a',
    correct: '#17785a',
    present: '#f0b73f',
    absent: '#dedad0',
  };
  for (const [look, extras] of [['light'], ['classic'], ['custom', { customTheme: pale }]]) {
    await wear(player, look, extras);
    await setPlatform(player.page, { 'prefers-color-scheme': 'dark' });
    const pictures = [];
    for (const enabled of [false, true]) {
      await devtools.send('Emulation.setAutoDarkModeOverride', { enabled });
      pictures.push(await player.page.screenshot({ encoding: 'base64' }));
    }
    expect(pictures[0] === pictures[1], look).toBe(true);
  }
});

test('in Firefox’s popup a custom colour is chosen with no picker of the browser’s', async () => {
  const popup = await (await launch({ make: 'firefox' })).openPopup();
  const saved = async () => (await popup.stored('settings')).settings?.fields.customTheme?.value;
  await popup.openSettings('look');
  await popup.click('input[value=custom]');
  await popup.click('[name=custom-colour][value=correct]');
  expect(await popup.has('input[type=color]')).toBe(false);
  await popup.page.$eval('[name=colour-code]', (field) => (field.focus(), field.select()));
  await popup.type('FF00');
  await expect.poll(popup.status).toContain('six digits');
  await popup.type('00');
  await expect.poll(saved).toMatchObject({ correct: '#ff0000' });
  await popup.page.focus('[name=lightness]');
  await popup.press('End');
  await expect.poll(saved).toMatchObject({ correct: '#ffffff', present: '#f0b73f' });
});

test.each(['en', 'ru'])(
  'in %s each section of Settings opens at no more than two popup screens',
  async (tag) => {
    const popup = await (await launch(browsingIn(tag))).openPopup();
    await popup.open('settings');
    for (const section of ['game', 'look', 'reminders', 'sync']) {
      await popup.click(`[data-section=${section}]`);
      await popup.page.waitForSelector(`#${section}`);
      const screens = await popup.page.$eval('dialog .body', (body) => body.scrollHeight / body.clientHeight);
      expect(screens, section).toBeLessThan(2);
    }
    const explanation = () => popup.page.$eval('.explanation', (note) => note.checkVisibility());
    expect(await explanation()).toBe(false);
    await popup.act('explain');
    expect(await explanation()).toBe(true);
  },
);

test('on four boards a circle is round, and on eight the keys follow only a board that is in view', async () => {
  const player = await (await launch()).openPage('popup.html', { viewport: { width: 360, height: 560 } });
  await player.store(storedBoards(boardsDaily('boards-4', TODAY, MISSES.slice(0, 6))));
  await openVariant(player, 'boards-4');
  const circle = await (await player.page.$('[data-tile][data-state=present]')).boundingBox();
  expect(circle.width).toBeCloseTo(circle.height, 0);

  await openVariant(player, 'boards-8');
  await player.type('7');
  await guessOnBoards(player, ...MISSES.slice(0, 4));
  const chosen = await player.page.$('[data-board].chosen');
  await expect.poll(() => chosen.isIntersectingViewport({ threshold: 0.95 })).toBe(true);
  await chosen.evaluate((board) => board.parentElement.scrollTo(0, 0));
  await expect.poll(() => player.has('[data-board].chosen')).toBe(false);
});

test('on a large screen the cards of Review and Statistics stand side by side', async () => {
  const player = await (await launch()).openPage('popup.html', { viewport: { width: 360, height: 560 } });
  await player.store({ ...variedHistory(), ...OFFER_ANSWERED });
  const columns = () =>
    player.page.$$eval('dialog .card', (cards) => new Set(cards.map((card) => card.offsetLeft)).size);
  for (const view of ['review', 'stats']) {
    await player.page.setViewport({ width: 360, height: 560 });
    await player.open(view);
    await expect.poll(columns, { message: view }).toBe(1);
    await player.page.setViewport({ width: 1920, height: 1080 });
    await expect.poll(columns, { message: view }).toBeGreaterThanOrEqual(3);
    await player.closeView();
  }
});
