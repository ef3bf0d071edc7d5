import { expect, test } from 'vitest';
import { answerOn, launch, TODAY } from './support';
import { practiseOn } from './support/practice';

const tile = (place) => `[data-board] > :first-child > :nth-child(${place + 1})`;
const cursorOf = (player) => () =>
  player.page.$$eval('[data-tile]', (tiles) => tiles.findIndex((one) => one.ariaCurrent === 'true'));

test.each(['chromium', 'firefox'])(
  'in %s blanks are typed, refused, kept over closing, and filled in',
  async (make) => {
    const session = await launch({ make });
    const first = await session.openPopup();
    // The button keeps focus from its click, and must not take the space.
    await first.act('daily');
    await first.enter(' r_ e');
    await expect.poll(first.status).toBe('Fill in the blanks first');
    await first.click(tile(2));
    await expect.poll(first.status).toBe('Letter 3: blank');
    await expect.poll(async () => (await first.stored('drafts')).drafts.rows[0].cursor).toBe(2);
    await first.page.close();

    const player = await session.openPopup();
    expect(await player.rows()).toEqual(['_r__e']);
    expect(await cursorOf(player)()).toBe(2);
    await player.type('an');
    for (let step = 0; step < 4; step++) await player.press('ArrowLeft');
    await player.enter('c');
    await expect.poll(async () => (await player.marks()).join()).toMatch(/^[GY-]{5}$/);
    expect(await player.rows()).toEqual(['crane']);
    expect(await cursorOf(player)()).toBe(-1);
  },
);

test('overlapping taps type each letter once and in order, and a tap or a screen reader chooses a place', async () => {
  const viewport = { width: 360, height: 640, hasTouch: true, isMobile: true };
  const player = await (await launch()).openPage('popup.html', { viewport });
  const { page } = player;
  const touch = async (key) => (await page.$(`[data-key=${key}]`)).touchStart();
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    const fingers = [await touch('a'), await touch('l')];
    for (const index of order) await fingers[index].end();
  }
  await page.tap('[data-key=backspace]');
  await page.tap(tile(4));
  await page.tap('[data-key=e]');
  await expect.poll(player.rows).toEqual(['ala_e']);

  for (const name of ['Letter 4: blank', 'T'])
    await (
      await page.waitForSelector(`::-p-aria([name="${name}"][role="button"])`)
    ).evaluate((one) => one.click());
  await page.click('[data-key=s]');
  expect(await player.rows()).toEqual(['alats']);
});

test('a pasted word fills the row, other text is refused, and a field keeps its own paste', async () => {
  const player = await (await launch()).openNewTab();
  const paste = async (text) => {
    await player.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await player.page.keyboard.press('v', { commands: ['Paste'] });
  };
  await player.click('h1');
  await player.page.keyboard.down('Control');
  await paste('ab');
  await paste(' “Crane”\n');
  await expect.poll(player.rows).toEqual(['crane']);
  await paste('two words');
  await expect.poll(player.status).toBe('Paste one word, of up to 5 letters that are on the keyboard');

  await player.page.keyboard.up('Control');
  await player.open('more');
  await player.act('challenge');
  await player.click('[name=code]');
  await player.page.keyboard.down('Control');
  await paste('moist');
  expect(await player.page.$eval('[name=code]', (field) => field.value)).toBe('moist');
  expect(await player.rows()).toEqual(['crane']);
});

test('a page translator is kept from tiles, keys and played words', async () => {
  const player = await (await launch()).openNewTab();
  const exposed = () =>
    player.page.evaluate(
      (words) => {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        const found = [];
        while (walker.nextNode()) {
          const { data, parentElement } = walker.currentNode;
          const isPlayed = new RegExp(`\\b(${words})\\b`, 'i').test(data) || /\b[A-Z]{5}\b/.test(data);
          if (
            parentElement.translate &&
            (isPlayed || parentElement.closest('.tile, [data-key]')) &&
            data.trim()
          )
            found.push(data);
        }
        return found;
      },
      `xylyl|qqqqq|${answerOn(TODAY)}`,
    );
  await player.enter('qqqqq');
  await expect.poll(player.status).toBe('QQQQQ is not in the word list');
  const found = await exposed();
  for (let letter = 0; letter < 5; letter++) await player.press('Backspace');
  await player.guess('xylyl', answerOn(TODAY));
  for (const [view, part] of [
    ['review', '[data-review-summary]'],
    ['stats', 'table'],
    ['help', 'figure'],
  ]) {
    await player.open(view);
    await player.page.waitForSelector(part);
    found.push(...(await exposed()));
    await player.closeView();
  }
  await practiseOn(player, 'crisp');
  for (const hint of ['possible', 'would play']) {
    await player.act('hint');
    await expect.poll(player.status).toContain(hint);
  }
  expect([...found, ...(await exposed())]).toEqual([]);
});
