import { expect, test } from 'vitest';
import { answerOn, launch, missesFor, TODAY } from '../support';
import { dealPractice } from '../support/practice';

const answer = answerOn(TODAY);
const misses = missesFor(answer);

test('in Firefox a game is played on both pages, kept over a reload and a restart, and reviewed', async () => {
  const session = await launch({ make: 'firefox', animated: true });
  const tab = await session.openNewTab();
  await tab.guess(misses[0]);
  await tab.type('mo');
  expect(await (await tab.reload()).rows()).toEqual([misses[0], 'mo']);

  const popup = await session.openPopup();
  await popup.enter('ist');
  await expect.poll(async () => (await popup.marks()).join('')).toMatch(/^[GY-]{10}$/);
  await popup.guess(answer);
  await expect.poll(tab.answer).toBe(answer);
  await popup.open('review');
  await popup.page.waitForSelector('[data-review-summary]');
  expect(await popup.text('figcaption')).toMatch(/^You: 3\/6 Coach: \d\/6$/);

  await session.restart();
  const again = await session.openNewTab();
  expect(await again.rows()).toEqual([misses[0], 'moist', answer]);
  expect(await again.figures()).toEqual([1, 100, 1, 1]);
});

test('in Firefox themes reach every page and last, and a lost game is counted', async () => {
  const session = await launch({ make: 'firefox' });
  const pageColour = (player) => () =>
    player.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const tab = await session.openNewTab();
  const popup = await session.openPopup();
  await popup.openSettings('look');
  await popup.click('input[value=dark]');
  await expect.poll(pageColour(tab)).toBe('rgb(21, 23, 26)');
  await popup.click('input[value=custom]');
  await expect
    .poll(async () => (await popup.stored('settings')).settings.fields.customTheme?.value)
    .toMatchObject({ page: '#15171a' });
  await popup.reload();
  expect(await pageColour(popup)()).toBe('rgb(21, 23, 26)');

  const word = await dealPractice(popup);
  await popup.guess(...missesFor(word));
  await expect.poll(popup.answer).toBe(word);
  expect(await popup.figures()).toEqual([1, 0, 0, 0]);
});

test('in Firefox the switch for most visited sites takes the permission, and gives it back', async () => {
  const extraPrefsFirefox = { 'extensions.webextOptionalPermissionPrompts': false };
  const tab = await (await launch({ make: 'firefox', launch: { extraPrefsFirefox } })).openNewTab();
  const state = () =>
    tab.page.evaluate(async () => {
      const label = [...document.querySelectorAll('label')].find(
        (one) => one.textContent === 'Most visited sites',
      );
      return {
        isChecked: label.control.checked,
        isGranted: await chrome.permissions.contains({ permissions: ['topSites'] }),
      };
    });
  await tab.openSettings('look');
  for (const isOn of [true, false]) {
    await tab.clickText('Most visited sites');
    await expect.poll(state).toEqual({ isChecked: isOn, isGranted: isOn });
  }
});
