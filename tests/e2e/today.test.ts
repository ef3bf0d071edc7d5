import { expect, test } from 'vitest';
import { answerOn } from './support';
import { chooseLanguage } from './support/languages';
import { click, REMINDER, sleepUntil, watch } from './support/reminders';
import { card, launchWithLoopback, openSyncSettings } from './support/sync-settings';
import { boardsOn, guessOnBoards } from './support/variants';
import { makeFolder, startWebdavServer } from './support/webdav';

const [THURSDAY, FRIDAY, SATURDAY, SUNDAY, MONDAY, TUESDAY] = [17, 18, 19, 20, 21, 22].map(
  (day) => `2026-12-${day}`,
);
const LONG_WEEKEND = [SATURDAY, SUNDAY, MONDAY, TUESDAY];

const rowsOf = (player) => () =>
  player.page.$$eval('[data-daily] .note', (all) => all.map((note) => note.innerText.replace(/\s+/g, ' ')));

const showsEmpty = (player, boards) =>
  player.until(
    (count) =>
      !document.querySelector('dialog, [data-tile]:not([data-state=empty])') &&
      document.querySelectorAll('[data-board]').length === count,
    boards,
  );

async function win(player, daily, day) {
  await showsEmpty(player, daily === 'boards-2' ? 2 : 1);
  if (daily === 'boards-2') await guessOnBoards(player, ...boardsOn(daily, day));
  else await player.guess(answerOn(day, daily));
}

/** Wins the game on the board and, by way of Next, each of the others. */
async function winInTurn(player, games) {
  for (const [index, [daily, day]] of games.entries()) {
    if (index > 0) await player.act('next');
    await win(player, daily, day);
  }
}

async function catchUp(player, daily) {
  await winInTurn(
    player,
    LONG_WEEKEND.map((day) => [daily, day]),
  );
}

async function exchange(session, address) {
  const settings = await openSyncSettings(session);
  const webdav = card(settings, 'webdav');
  expect(await (address ? webdav.connect(address) : webdav.syncNow())).toBe('working');
  await settings.page.close();
}

test(
  'three new streaks survive a long weekend, caught up in two browsers',
  { timeout: 180_000 },
  async () => {
    const { url: address } = await makeFolder(await startWebdavServer());
    const home = await launchWithLoopback('chromium', { now: `${THURSDAY}T09:00:00Z` });
    const { sees } = await watch(home);

    // On Thursday, a newcomer tries three dailies.
    let tab = await home.openNewTab();
    await tab.click('[data-board]');
    await win(tab, 'en', THURSDAY);
    await tab.open('more');
    await tab.act('boards-2');
    await win(tab, 'boards-2', THURSDAY);
    await chooseLanguage(tab, 'de');
    await win(tab, 'de', THURSDAY);
    await chooseLanguage(tab, 'en');
    await sees({ badge: '' });
    await tab.page.close();

    // On Friday, all three are waiting, and Next leads through them in the popup.
    await sleepUntil(home, `${FRIDAY}T09:00:00Z`);
    await sees({ badge: '3' });
    const popup = await home.openPopup();
    await winInTurn(
      popup,
      ['en', 'boards-2', 'de'].map((daily) => [daily, FRIDAY]),
    );
    await sees({ badge: '' });
    await popup.page.close();
    await exchange(home, address);

    // Nobody plays until Tuesday, the last day for Saturday's words. The browser at work catches up in English.
    const work = await launchWithLoopback('firefox', { now: `${TUESDAY}T10:00:00Z` });
    await exchange(work, address);
    const other = await work.openNewTab();
    await expect
      .poll(rowsOf(other))
      .toEqual(Array(3).fill('3 missed days · 2-day streak Today is the last chance.'));
    expect(await other.text('[data-action=catch-up]')).toBe('Saturday');
    await other.act('catch-up');
    await other.page.waitForSelector('[data-catch-up]', { hidden: true });
    await catchUp(other, 'en');
    await exchange(work);
    await work.stop();

    // At home, the evening's reminder knows of those games, and leads to the others.
    await sleepUntil(home, `${TUESDAY}T19:00:00Z`);
    await sees({
      badge: '8',
      shown: [REMINDER],
      title: expect.stringContaining('Today is the last chance.'),
    });
    await click(home, 'onClicked');
    await sees({ shown: [] });
    tab = await home.openNewTab();
    await catchUp(tab, 'boards-2');
    await tab.act('next');
    await catchUp(tab, 'de');
    await expect
      .poll(rowsOf(tab))
      .toEqual(['Won in 1 · 6-day streak', 'Won in 2 · 6-day streak', 'Won in 1 · 6-day streak']);
    await sees({ badge: '' });
  },
);
