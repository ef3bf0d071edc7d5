import { expect, test } from 'vitest';
import { launch } from './support';
import { storedPractice } from './support/practice';
import { tourViews, variedHistory } from './support/views';

test('a whole game can be played through roles and names, and each event is announced once', async () => {
  const player = await (await launch()).openNewTab();
  const { page } = player;
  await player.store(storedPractice('plate'));
  await page.evaluate(() => {
    window.said = [];
    for (const region of document.querySelectorAll('[role=status]')) {
      new MutationObserver(() => region.textContent && window.said.push(region.textContent.trim())).observe(
        region,
        { childList: true, subtree: true, characterData: true },
      );
    }
  });
  const find = (role, name) => page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);
  const activate = async (...names) => {
    for (const name of names) await (await find('button', name)).evaluate((button) => button.click());
  };
  const said = () => page.evaluate(() => window.said);

  await activate('Practice', 'T', 'R', 'Enter', 'A', 'I', 'L', 'Enter');
  const scored =
    'TRAIL: T, in another place; R, not in the word; A, correct; I, not in the word; L, in another place';
  const row = await find('image', `Row 1, ${scored}`);
  expect((await page.accessibility.snapshot({ root: row })).children).toBeUndefined();
  await activate('What is known so far');
  await expect.poll(said).toHaveLength(3);
  await activate('P', 'L, in another place', 'A, correct', 'T, in another place', 'E', 'Enter');
  await find('region', 'Result');
  expect(await said()).toEqual([
    'Too short: the word has 5 letters',
    `Guess 1, ${scored}.`,
    'In place: A 3rd. Still to place: T (not 1st), L (not 5th). Not in the word: I, R. 5 guesses left.',
    'Guess 2, PLATE: P, correct; L, correct; A, correct; T, correct; E, correct. You won in 2 guesses. Brilliant!',
  ]);
});

test('the keyboard alone reaches everything; views hold focus and give it back', async () => {
  const player = await (await launch()).openPage('popup.html');
  const focused = () =>
    player.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
  await player.type('=');
  await expect.poll(player.status).toContain('No clues yet');
  await player.page.waitForSelector('[data-typing]:focus');
  // Focus starts in the game, so go to the top of the page first.
  await player.page.$eval('h1', (title) => Object.assign(title, { tabIndex: -1 }).focus());
  const stops = [];
  for (let stop = 0; stop < 9; stop++) {
    await player.press('Tab');
    stops.push(await focused());
    expect(await player.page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).toBe(
      'solid',
    );
  }
  expect(await player.status()).toBe('');
  expect(stops).toEqual([
    'Games',
    'How to play',
    'Statistics',
    'Settings',
    'Daily #354',
    'Practice',
    'Daily #354',
    'What is known so far',
    'Q',
  ]);

  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter'])
    await player.press(key);
  const key = await focused();
  expect(key).toMatch(/^[XC]$/);
  expect(await player.rows()).toEqual([key.toLowerCase()]);

  for (const [shortcut, title] of [
    ['?', 'How to play'],
    ['%', 'Statistics'],
  ]) {
    await player.type(shortcut);
    await expect.poll(() => player.text('dialog[open] h2')).toBe(title);
    for (let stop = 0; stop < 3; stop++) {
      await player.press('Tab');
      expect(await player.has('#app :focus:not(dialog *)')).toBe(false);
    }
    await player.closeView();
    expect(await focused()).toBe(key);
  }

  await player.store(storedPractice('plate'));
  await player.type('+');
  await expect.poll(player.rows).toEqual([]);
  await player.guess('plate');
  await expect.poll(focused).toBe('Result');
});

test('at 200% zoom nothing is cut off or needs scrolling sideways', async () => {
  const session = await launch();
  const player = await session.openNewTab({ viewport: { width: 640, height: 360, deviceScaleFactor: 2 } });
  await player.store(variedHistory());
  const lost = [];
  for (const [width, height] of [
    [640, 360],
    [320, 256],
  ]) {
    await player.page.setViewport({ width, height, deviceScaleFactor: 2 });
    await tourViews(player, async (view) => {
      const hidden = await player.page.evaluate(() => {
        const scope = document.querySelector('dialog') ?? document.querySelector('#app');
        const parts = [...scope.querySelectorAll('button, input, select, p, .tile')].filter((part) =>
          part.checkVisibility(),
        );
        return parts
          .filter((part) => {
            part.scrollIntoView({ block: 'nearest', inline: 'start' });
            const { left, right, top, bottom } = part.getBoundingClientRect();
            const isShifted = [scope, ...scope.children].some((pane) => pane.scrollLeft > 0);
            return isShifted || left < 0 || right > innerWidth + 1 || top < -1 || bottom > innerHeight + 1;
          })
          .map((part) => part.outerHTML);
      });
      lost.push(...hidden.map((part) => `${width}, ${view}: ${part}`));
    });
  }
  expect(lost).toEqual([]);
});
