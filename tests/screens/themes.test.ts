import { expect, test } from 'vitest';
import { contrastOf } from '@/lib/appearance/colour';
import { launch, storedSettings } from '../e2e/support';
import { practiseOn } from '../e2e/support/practice';
import { coloursOf, LOOKS, setPlatform, wear } from '../e2e/support/themes';

const FILLS = ['accent', 'correct', 'present', 'absent', 'key'];
const GROUNDS = ['page', 'surface', 'raised'];
const TEXT_PAIRS = [
  ...FILLS.map((fill) => [`on-${fill}`, fill]),
  ...GROUNDS.flatMap((ground) => ['text', 'text-soft', 'danger'].map((text) => [text, ground])),
];

const pageColour = (player) => () =>
  player.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
const rootOf = (player) => () => player.page.evaluate(() => ({ ...document.documentElement.dataset }));
const [LIGHT, DARK] = ['rgb(250, 247, 240)', 'rgb(21, 23, 26)'];

/** What is left of a mark when its colour is gone. */
const shapeOf = (player, selector) =>
  player.page.$eval(selector, (element) => {
    const { borderRadius, borderStyle, boxShadow, fontWeight } = getComputedStyle(element);
    const hasRing = /rgb\([^)]*\) 0px 0px 0px 3/.test(boxShadow);
    return [borderRadius, borderStyle, hasRing, fontWeight].join();
  });

async function expectMarksToDiffer(player, where) {
  const colours = await coloursOf(player, ['correct', 'present', 'absent']);
  for (const kind of ['tile', 'key']) {
    for (const marks of [
      ['correct', 'present'],
      ['correct', 'absent'],
      ['present', 'absent'],
    ]) {
      const [first, second] = await Promise.all(
        marks.map((mark) => shapeOf(player, `[data-${kind}][data-state=${mark}]`)),
      );
      const differs = first !== second || contrastOf(...marks.map((mark) => colours[mark])) >= 3;
      expect(differs, `${where}: ${kind}s ${marks}`).toBe(true);
    }
  }
}

test('every theme’s text reaches its contrast, and its marks differ without colour', async () => {
  const player = await (await launch()).openNewTab();
  await practiseOn(player, 'plate');
  await player.guess('trail');
  for (const look of Object.keys(LOOKS)) {
    for (const colourBlind of [false, true]) {
      await wear(player, look, { colourBlind });
      const colours = await coloursOf(player, [...TEXT_PAIRS.flat(), 'line']);
      const least = look.startsWith('high-contrast') ? 7 : 4.5;
      for (const [text, fill] of TEXT_PAIRS) {
        expect(
          contrastOf(colours[text], colours[fill]),
          `${look} ${colourBlind}: ${text} on ${fill}`,
        ).toBeGreaterThanOrEqual(least);
      }
      expect(contrastOf(colours.line, colours.page), `${look}: line`).toBeGreaterThanOrEqual(3);
      if (look === 'dark') expect(contrastOf(colours.absent, colours.page), 'absent').toBeGreaterThan(2);
      await expectMarksToDiffer(player, look);
    }
  }
  await setPlatform(player.page, { 'forced-colors': 'active', 'prefers-color-scheme': 'dark' });
  await expect.poll(pageColour(player)).toBe('rgb(0, 0, 0)');
  await expectMarksToDiffer(player, 'forced colours');
});

test('System follows the platform live, and an override survives its changes until it is set back', async () => {
  const player = await (await launch({ animated: true })).openNewTab();
  await expect.poll(rootOf(player)).toMatchObject({ theme: 'light', motion: 'full' });
  await setPlatform(player.page, { 'prefers-color-scheme': 'dark' });
  await expect.poll(pageColour(player)).toBe(DARK);
  const demanding = {
    'prefers-color-scheme': 'dark',
    'prefers-contrast': 'more',
    'prefers-reduced-motion': 'reduce',
  };
  await setPlatform(player.page, demanding);
  await expect.poll(rootOf(player)).toMatchObject({ theme: 'high-contrast', motion: 'reduced' });

  await player.openSettings('look');
  for (const value of ['light', 'standard', 'full']) await player.click(`input[value=${value}]`);
  await setPlatform(player.page, {});
  await setPlatform(player.page, { ...demanding, 'forced-colors': 'active' });
  await expect.poll(rootOf(player)).toMatchObject({ theme: 'light', contrast: 'standard', motion: 'full' });
  expect(await pageColour(player)()).toBe(LIGHT);

  await setPlatform(player.page, demanding);
  for (const choice of await player.page.$$('input[value=system]')) await choice.click();
  await expect
    .poll(rootOf(player))
    .toMatchObject({ theme: 'high-contrast', contrast: 'more', motion: 'reduced' });
});

test('a theme reaches every open page, and a new page has it in its first frame', async () => {
  const session = await launch();
  const [other, player] = [await session.openNewTab(), await session.openNewTab()];
  await player.store(storedSettings({ theme: 'dark' }));
  for (const page of [other, player]) await expect.poll(pageColour(page)).toBe(DARK);

  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      requestAnimationFrame(
        () => (window.firstColour = getComputedStyle(document.documentElement).backgroundColor),
      );
      // The settings must play no part in it.
      const { local } = chrome.storage;
      const get = local.get.bind(local);
      local.get = (keys) => new Promise(requestAnimationFrame).then(() => get(keys));
    });
  const fresh = await session.openPage('newtab.html', { prepare });
  expect(await fresh.page.evaluate(() => window.firstColour)).toBe(DARK);
});

test('a custom theme starts from any theme, previews live, warns of like marks, and resets', async () => {
  const player = await (await launch()).openNewTab();
  const pick = (name, colour, event) =>
    player.page.$eval(
      `input[name=${name}]`,
      (input, value, type) => {
        input.value = value;
        input.dispatchEvent(new Event(type));
      },
      colour,
      event,
    );
  const saved = async () => (await player.stored('settings')).settings?.fields.customTheme?.value;

  await player.openSettings('look');
  await player.click('input[value=custom]');
  await (await player.page.waitForSelector('::-p-aria(Start from[role="combobox"])')).select('dark');
  await expect.poll(saved).toMatchObject({ base: 'dark', page: '#15171a', correct: '#43c193' });

  await pick('page', '#ffffe0', 'input');
  await expect.poll(() => coloursOf(player, ['page', 'text'])).toEqual({ page: '#ffffe0', text: '#000000' });
  expect((await saved()).page).toBe('#15171a');
  await pick('present', '#45c090', 'change');
  await expect.poll(player.status).toContain('Correct and Elsewhere look too alike');
  await pick('accent', (await saved()).page, 'change');
  await expect.poll(player.status).toContain('Accent and Page look too alike');

  await player.clickText('Reset colours');
  await expect.poll(saved).toMatchObject({ page: '#15171a', present: '#f0b73f' });
  expect(await pageColour(player)()).toBe(DARK);
  expect(await player.text('[role=status].error')).toBe('');
});
