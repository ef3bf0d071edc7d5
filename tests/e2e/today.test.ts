import { expect, test } from 'vitest';
import { answerOn, TODAY } from './support';
import { click, REMINDER, sleepUntil, watch } from './support/reminders';
import { card, launchWithLoopback, openSyncSettings } from './support/sync-settings';
import { threeDailies } from './support/today';
import { boardsOn, guessOnBoards } from './support/variants';
import { makeFolder, startWebdavServer } from './support/webdav';

const DAYS = [TODAY, '2026-12-21', '2026-12-22', '2026-12-23'];
const rowsOf = (player) => () =>
  player.page.$$eval('[data-daily]', (all) => all.map((row) => row.querySelector('.note').textContent));

async function next(player, boards) {
  await player.act('next');
  await player.until(
    (count) =>
      !document.querySelector('[data-answer]') && document.querySelectorAll('[data-board]').length === count,
    boards,
  );
}

async function exchange(session, address) {
  const settings = await openSyncSettings(session);
  const webdav = card(settings, 'webdav');
  expect(await (address ? webdav.connect(address) : webdav.syncNow())).toBe('working');
  await settings.page.close();
}

test(
  'three dailies over four days, in two browsers, lose no streak unwarned',
  { timeout: 180_000 },
  async () => {
    const { url: address } = await makeFolder(await startWebdavServer());
    const home = await launchWithLoopback('chromium');
    const { blank, sees } = await watch(home);
    await blank.store(threeDailies({ english: 5, boards: 3, german: 2 }));
    await exchange(home, address);

    // The first day: all three from the popup, with two clicks.
    await sees({ badge: '3' });
    const popup = await home.openPopup();
    await popup.guess(answerOn(DAYS[0]));
    await next(popup, 4);
    await guessOnBoards(popup, ...boardsOn('boards-4', DAYS[0]));
    await next(popup, 1);
    await popup.guess(answerOn(DAYS[0], 'de'));
    await sees({ badge: '' });
    await popup.page.close();

    // The second: German alone. The reminder leads to English, and midnight cuts into the four boards.
    await sleepUntil(home, `${DAYS[1]}T09:00:00Z`);
    await sees({ badge: '3' });
    let tab = await home.openNewTab();
    await tab.click('[data-daily="daily:de"]');
    await tab.page.waitForSelector('[data-daily="daily:de"][aria-current]');
    await tab.guess(answerOn(DAYS[1], 'de'));
    await sees({ badge: '2' });
    await tab.page.close();
    await sleepUntil(home, `${DAYS[1]}T19:00:00Z`);
    await sees({ shown: [REMINDER], title: expect.stringContaining('6-day streak (Daily · English)') });
    await click(home, 'onClicked');
    await sees({ shown: [] });
    tab = await home.openNewTab();
    await tab.guess(answerOn(DAYS[1]));
    await next(tab, 4);
    await guessOnBoards(tab, ...boardsOn('boards-4', DAYS[1]).slice(0, 3));
    await tab.page.close();

    // The third: the other browser saves that streak, and plays the rest.
    await sleepUntil(home, `${DAYS[2]}T09:00:00Z`);
    await sees({ badge: '3' });
    await exchange(home);
    const work = await launchWithLoopback('firefox', { now: `${DAYS[2]}T10:00:00Z` });
    await exchange(work, address);
    const other = await work.openNewTab();
    expect(await other.text('.banner p')).toContain('Finish it to keep your 4-day streak.');
    await other.click('.banner button');
    await other.until(() => document.querySelectorAll('[data-board]').length === 4);
    await guessOnBoards(other, boardsOn('boards-4', DAYS[1])[3]);
    await next(other, 4);
    await guessOnBoards(other, ...boardsOn('boards-4', DAYS[2]));
    await next(other, 1);
    await other.guess(answerOn(DAYS[2], 'de'));
    await next(other, 1);
    await other.guess(answerOn(DAYS[2]));
    await exchange(work);
    await work.stop();
    await sleepUntil(home, `${DAYS[2]}T19:00:00Z`);
    await sees({ badge: '', shown: [], 'reminder-log': { remindedOn: [DAYS[1]] } });

    // The fourth: the shortest streak is the one left, and is still reminded of.
    await sleepUntil(home, `${DAYS[3]}T09:00:00Z`);
    tab = await home.openNewTab();
    await expect
      .poll(rowsOf(tab))
      .toEqual(['New · 8-day streak', 'New · 6-day streak', 'New · 5-day streak']);
    await tab.guess(answerOn(DAYS[3]));
    await next(tab, 4);
    await guessOnBoards(tab, ...boardsOn('boards-4', DAYS[3]));
    await tab.page.close();
    await sleepUntil(home, `${DAYS[3]}T19:00:00Z`);
    await sees({
      badge: '1',
      shown: [REMINDER],
      title: expect.stringContaining('5-day streak (Daily · Deutsch)'),
    });
    await click(home, 'onClicked');
    await sees({ shown: [] });
    await expect.poll(() => blank.stored('place')).toMatchObject({ place: { language: 'de' } });
    tab = await home.openNewTab();
    await tab.guess(answerOn(DAYS[3], 'de'));
    await expect
      .poll(rowsOf(tab))
      .toEqual(['Won in 1 · 9-day streak', 'Won in 4 · 7-day streak', 'Won in 1 · 6-day streak']);
    await sees({ badge: '' });
  },
);
