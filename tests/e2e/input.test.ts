import { expect, test } from 'vitest';
import { launch } from './support';
import { practiseOn } from './support/practice';

async function practising(options = undefined) {
  const player = await (await launch(options)).openNewTab();
  await practiseOn(player, 'crisp');
  return player;
}

async function tabTo(player, selector) {
  for (let stops = 0; stops < 30 && !(await player.has(`${selector}:focus`)); stops++)
    await player.press('Tab');
}

test('Enter is for the board after a click, and for a control after Tab', async () => {
  const player = await practising();
  for (const letter of 'moist') await player.click(`[data-key=${letter}]`);
  await player.press('Enter');
  await expect.poll(player.marks).toEqual(['--GG-']);

  await player.type('crane');
  await player.open('stats');
  await player.closeView();
  await player.press('Enter');
  await expect.poll(player.marks).toEqual(['--GG-', 'GG---']);

  for (const key of ['Enter', 'Space']) {
    await tabTo(player, '[data-action=help]');
    await player.press(key);
    await player.page.waitForSelector('dialog[open]');
    await player.closeView();
  }
  await tabTo(player, '[data-key=q]');
  await player.press('Enter');
  await player.press('Space');
  expect(await player.rows()).toEqual(['moist', 'crane', 'qq']);
});

test('a held or doubled Enter submits once, and letters typed during a reveal land in the next row', async () => {
  const player = await practising({ animated: true });
  const { keyboard } = player.page;
  await player.type('moist');
  await keyboard.down('Enter');
  await player.type('crane');
  for (let repeat = 0; repeat < 3; repeat++) await keyboard.down('Enter');
  await keyboard.up('Enter');
  await expect.poll(player.marks).toEqual(['--GG-', '.....']);
  expect((await player.stored('practice:en:5'))['practice:en:5'].guesses).toEqual(['moist']);

  await player.press('Enter');
  await player.enter('crisp');
  for (const key of ['Enter', 'Backspace', 'a', 'Enter']) await player.press(key);
  await expect.poll(player.answer).toBe('crisp');
  expect(await player.rows()).toEqual(['moist', 'crane', 'crisp']);
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
});

/** Logs animations by name, and each mark as it appears on a tile or a key. */
function logMotion() {
  window.log = [];
  addEventListener('animationstart', (event) =>
    window.log.push(event.animationName.replace(/-[0-9a-f]{8}$/, '')),
  );
  new MutationObserver((changes) => {
    // Within one frame the order means nothing.
    for (const { target } of changes.sort((a, b) => !!a.target.dataset.key - !!b.target.dataset.key)) {
      if (/correct|present|absent/.test(target.dataset.state))
        window.log.push(target.dataset.key ? 'key' : `mark ${target.dataset.tile}`);
    }
  }).observe(document, { subtree: true, attributeFilter: ['data-state'] });
}
const withLog = { prepare: (page) => page.evaluateOnNewDocument(logMotion) };
const logOf = (player) => () => player.page.evaluate(() => window.log);

test('tiles pop, shake, turn one after another and dance, and a restored board does none of it', async () => {
  const session = await launch({ animated: true });
  const player = await session.openPage('newtab.html', withLog);
  const log = logOf(player);
  await practiseOn(player, 'crisp');
  await player.type('c');
  await expect.poll(log).toContain('pop');
  await player.press('Enter');
  await expect.poll(log).toContain('shake');
  await player.enter('risp');
  await expect.poll(log).toEqual(expect.arrayContaining(['turn', 'turn-back', 'dance']));
  expect((await log()).filter((entry) => /^(mark|key)/.test(entry)).slice(0, 6)).toEqual([
    ...[...'crisp'].map((letter) => `mark ${letter}`),
    'key',
  ]);

  await player.act('daily');
  await player.guess('xylyl');
  await player.type('ab');
  await player.reload();
  await player.page.waitForSelector('[data-clock]');
  expect(await player.rows()).toEqual(['xylyl', 'ab']);
  expect(await log()).toEqual([]);
});

test('under reduced motion there is no animation and no waiting', async () => {
  const player = await (await launch()).openPage('newtab.html', withLog);
  await practiseOn(player, 'crisp');
  const markedAtOnce = player.page.evaluate(
    () =>
      new Promise((resolve) =>
        new MutationObserver(() => {
          const marked = document.querySelectorAll('[data-tile][data-state=correct]').length;
          if (marked > 0) resolve(marked);
        }).observe(document, { subtree: true, attributes: true }),
      ),
  );
  await player.enter('crisp');
  expect(await markedAtOnce).toBe(5);
  await expect.poll(player.answer).toBe('crisp');
  expect((await logOf(player)()).filter((entry) => !/^(mark|key)/.test(entry))).toEqual([]);
});
