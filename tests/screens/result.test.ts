import { expect, test } from 'vitest';
import { answerOn, launch, missesFor, storedSettings, TODAY } from '../e2e/support';
import { practiseOn } from '../e2e/support/practice';
import { openVariant } from '../e2e/support/variants';

const openPopup = async (options) =>
  (await launch(options)).openPage('popup.html', { viewport: { width: 360, height: 510 } });

/** Lists the buttons and tiles that the passing message lies over. */
function underMessage() {
  const toast = document.querySelector('.toast').getBoundingClientRect();
  return [...document.querySelectorAll('button:not(.summary), [data-tile]')]
    .filter((part) => {
      const { left, right, top, bottom } = part.getBoundingClientRect();
      return left < toast.right && toast.left < right && top < toast.bottom && toast.top < bottom;
    })
    .map((part) => part.outerHTML);
}

test('a passing message covers no control and no tile, even when it takes two lines', async () => {
  const player = await openPopup();
  await player.store(storedSettings({ language: 'en', interfaceLanguage: 'de' }));
  await practiseOn(player, 'crisp');
  await player.act('hint');
  await player.page.waitForSelector('.toast');
  expect(await player.page.evaluate(underMessage)).toEqual([]);

  await openVariant(player, 'boards-4');
  await player.enter('qqqqq');
  await player.page.waitForSelector('.toast');
  expect(await player.page.evaluate(underMessage)).toEqual([]);
});

test('nothing moves when the coach’s line arrives', async () => {
  const player = await openPopup();
  const boxes = () =>
    player.page.$$eval('[data-tile], .result-card > :not(.flawless)', (parts) =>
      parts.map((part) => part.getBoundingClientRect().toJSON()),
    );
  // The coach waits for its files until the test lets them through.
  await player.page.evaluate(() => {
    const held = new Promise((resolve) => (window.release = resolve));
    const realFetch = fetch;
    window.fetch = async (url) => (String(url).includes('openers') && (await held), realFetch(url));
  });
  await player.guess(...missesFor(answerOn(TODAY)).slice(0, 4), answerOn(TODAY));
  await player.page.waitForSelector('[data-coach-line]:empty');
  await player.page.waitForSelector('[data-milestone]');
  const before = await boxes();
  await player.page.evaluate(() => window.release());
  await expect.poll(() => player.text('[data-coach-line]')).toContain('skill');
  expect(await boxes()).toEqual(before);
});
