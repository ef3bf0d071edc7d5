import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, launch, missesFor, storedDailies, TODAY } from '../support';
import { practiseOn } from '../support/practice';

const answer = answerOn(TODAY);
const misses = missesFor(answer);

/** Presses keys and closes the popup in one task, before anything that they began can finish. */
async function pressAndClose(popup, keys) {
  const closed = new Promise((resolve) => popup.page.once('close', resolve));
  const press = (all) => {
    for (const key of all) dispatchEvent(new KeyboardEvent('keydown', { key }));
    close();
  };
  await popup.page.evaluate(press, keys).catch(() => {});
  await closed;
}

test('closing the popup at any moment loses nothing, nor does a restart', async () => {
  const session = await launch();
  await pressAndClose(await session.openPopup(), [...misses[0], 'Enter', 'm', 'o']);
  const second = await session.openPopup();
  await expect.poll(second.rows).toEqual([misses[0], 'mo']);
  await pressAndClose(second, ['i']);

  await session.restart();
  const third = await session.openPopup();
  expect(await third.rows()).toEqual([misses[0], 'moi']);
  expect((await third.marks())[0]).not.toContain('.');
});

test('the popup and the tabs follow one another, with no flicker', async () => {
  const session = await launch();
  const [first, second] = [await session.openNewTab(), await session.openNewTab()];
  const popup = await session.openPopup();
  const pages = [first, second, popup];
  for (const { page } of pages) {
    await page.evaluate(() => {
      const letters = () =>
        [...document.querySelectorAll('[data-tile]')].map((tile) => tile.dataset.tile).join('');
      window.seen = [];
      new MutationObserver(() => window.seen.push(letters().length)).observe(document.body, {
        subtree: true,
        attributeFilter: ['data-tile'],
      });
    });
  }
  await popup.enter(misses[0]);
  await popup.type('moi');
  for (const player of pages) {
    await expect.poll(player.rows).toEqual([misses[0], 'moi']);
    const seen = await player.page.evaluate(() => window.seen);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  }

  await second.enter('st');
  await expect.poll(first.rows).toEqual([misses[0], 'moist']);
  await second.act('practice');
  await expect.poll(first.rows).toEqual([]);
});

test('a win entered in three pages at once counts once', async () => {
  const session = await launch();
  const pages = [await session.openNewTab(), await session.openNewTab(), await session.openNewTab()];
  await practiseOn(pages[2], 'crisp');
  await pages[2].type('crisp');
  for (const player of pages) await expect.poll(player.rows).toEqual(['crisp']);
  await Promise.all(
    pages.map(({ page }) =>
      page.evaluate(() => dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))),
    ),
  );
  for (const player of pages) await expect.poll(player.marks).toEqual(['GGGGG']);
  expect(await pages[2].figures()).toEqual([1, 100, 1, 1]);
});

test('when a write fails, the guess is kept unturned with a notice, and can be entered again', async () => {
  const player = await (await launch()).openNewTab();
  await player.store(storedDailies(dailiesUpTo('2026-12-19', 3)));
  await player.type(answer);
  await player.page.evaluate(() => {
    const { local } = chrome.storage;
    const { set } = local;
    local.set = () => Promise.reject(new Error('No space left on device'));
    globalThis.freeSpace = () => (local.set = set);
  });
  await player.press('Enter');
  await expect.poll(player.status).toMatch(/could not be saved \(No space/);
  expect(await player.marks()).toEqual(['.....']);

  await player.page.evaluate(() => void globalThis.freeSpace());
  await player.press('Enter');
  await expect.poll(player.answer).toBe(answer);
  expect(await player.figures()).toEqual([4, 100, 4, 4]);
});
