import { describe, expect, test } from 'vitest';
import { answerOn, launch, missesFor, TODAY, wordList } from '../support';
import { dealPractice } from '../support/practice';

const answer = answerOn(TODAY);
const misses = missesFor(answer);

describe.each(['openPopup', 'openNewTab'])('%s', (open) => {
  test('wins the daily and loses a practice game', async () => {
    const player = await (await launch())[open]();
    expect(await player.has('dialog')).toBe(false);
    expect(await player.text('[data-action=daily]')).toBe('Daily #354');

    await player.guess(misses[0], misses[1]);
    expect(await player.page.content()).not.toContain(answer);
    await player.guess(answer);
    await expect.poll(player.status).toContain('Neatly solved!');
    await expect.poll(player.answer).toBe(answer);
    await expect
      .poll(() => player.text())
      .toMatch(/Won in 3.*1-day streak.*next word in (12 h 0|11 h 5\d) min/);
    expect(await player.figures()).toEqual([1, 100, 1, 1]);

    const word = await dealPractice(player);
    await player.guess(...missesFor(word));
    await expect.poll(player.status).toContain(`The word was ${word.toUpperCase()}`);
    await expect.poll(player.answer).toBe(word);
    expect(await player.figures()).toEqual([1, 0, 0, 0]);

    await player.act('daily');
    expect(await player.rows()).toEqual([misses[0], misses[1], answer]);
  });
});

const layoutOf = (player) =>
  player.page.evaluate(() => {
    const boxes = (selector) =>
      [...document.querySelectorAll(selector)].map((element) => element.getBoundingClientRect());
    const scrolls = (element) =>
      element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
    const tiles = boxes('[data-tile]');
    return {
      scrolls: scrolls(document.documentElement) || scrolls(document.querySelector('#app')),
      allInView: boxes('[data-tile], [data-key]').every(
        (box) => box.left >= 0 && box.right <= innerWidth && box.bottom <= innerHeight,
      ),
      grid: [
        tiles.filter((box) => Math.abs(box.top - tiles[0].top) < 1).length,
        tiles.filter((box) => Math.abs(box.left - tiles[0].left) < 1).length,
      ],
      square: tiles.every((box) => Math.abs(box.width - box.height) < 0.5 && box.width >= 28),
    };
  });
const FITS = { scrolls: false, allInView: true, grid: [5, 6], square: true };

test('the real popup is 360 by 560, and fits a small laptop’s screen without scrolling', async () => {
  const size = (player) => () => player.page.evaluate(() => [innerWidth, innerHeight]);
  const roomy = await (await launch()).openPopup();
  await expect.poll(size(roomy)).toEqual([360, 560]);
  expect(await layoutOf(roomy)).toEqual(FITS);
  expect(await roomy.has('[data-chrome-popup]')).toBe(true);

  const cramped = await (await launch({ launch: { args: ['--screen-info={800x600}'] } })).openPopup();
  await expect.poll(() => layoutOf(cramped)).toEqual(FITS);
  expect((await size(cramped)())[1]).toBeLessThan(560);
});

test('keeps its rows and columns at any size, and plays by touch at 320 px', async () => {
  const session = await launch();
  const player = await session.openPage('popup.html', {
    viewport: { width: 320, height: 568, hasTouch: true, isMobile: true },
  });
  for (const key of [...answer, 'enter']) await player.page.tap(`[data-key=${key}]`);
  await expect.poll(player.answer).toBe(answer);

  const tab = await session.openNewTab();
  await tab.act('practice');
  for (const [width, height] of [
    [360, 500],
    [320, 568],
    [1000, 480],
    [500, 1400],
    [2560, 1440],
  ]) {
    await tab.page.setViewport({ width, height });
    await expect.poll(() => layoutOf(tab), { message: `${width}×${height}` }).toEqual(FITS);
  }
});

test('seven tiles fit the popup', async () => {
  const player = await (await launch()).openPopup();
  await player.open('more');
  await player.click('input[value="7"]');
  await player.closeView();
  const word = await dealPractice(player, 7);
  await player.guess(wordList('guesses', 7)[0], word);
  await expect.poll(player.answer).toBe(word);
  const edges = await player.page.$$eval('[data-tile]', (tiles) =>
    tiles.map((tile) => tile.getBoundingClientRect().right),
  );
  expect(edges).toHaveLength(42);
  expect(Math.max(...edges)).toBeLessThanOrEqual(360);
});
