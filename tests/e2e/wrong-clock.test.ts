import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, missesFor, storedDailies, TODAY } from './support';
import { storedTallies, tallyOf } from './support/long-history';
import { dealPractice } from './support/practice';
import { card, launchWithLoopback, openSyncSettings } from './support/sync-settings';
import { makeFolder, startWebdavServer } from './support/webdav';

const NEXT_YEAR = '2027-12-20';

/** Chromium and Firefox, joined through one folder. */
async function twoBrowsers(history) {
  const folder = await makeFolder(await startWebdavServer());
  const browsers = [];
  for (const make of ['chromium', 'firefox']) {
    const session = await launchWithLoopback(make);
    const settings = await openSyncSettings(session);
    await settings.store(history);
    const webdav = card(settings, 'webdav');
    await webdav.connect(folder.url);
    browsers.push({ session, settings, sync: async () => expect(await webdav.syncNow()).toBe('working') });
  }
  return browsers;
}

const titleIn = ({ settings }) => settings.page.evaluate(() => chrome.action.getTitle({}));

test('a visit with the clock a year ahead leaves no mark once its game is removed', async () => {
  const [here, there] = await twoBrowsers(storedDailies(dailiesUpTo(TODAY, 30)));
  await here.session.setNow(`${NEXT_YEAR}T09:00:00Z`);
  const visit = await here.session.openNewTab();
  await visit.guess(...missesFor(answerOn(NEXT_YEAR)));
  await dealPractice(visit);
  await visit.guess('xylyl');
  await visit.act('new-game');
  await visit.act('give-up');
  await visit.openSettings('look');
  await visit.click('input[value=dark]');
  await expect.poll(async () => (await visit.stored('settings')).settings?.fields.theme.value).toBe('dark');
  await visit.page.close();
  await here.session.setNow(`${TODAY}T13:00:00Z`);

  // A later choice and a practice win, made before the visit is heard of.
  const firefox = await there.session.openNewTab();
  await firefox.guess(await dealPractice(firefox));
  await firefox.openSettings('look');
  await firefox.click('input[value=classic]');
  await expect
    .poll(async () => (await firefox.stored('settings')).settings?.fields.theme.value)
    .toBe('classic');
  await firefox.closeView();
  for (const { sync } of [here, there, here]) await sync();
  for (const { settings } of [here, there])
    expect((await settings.stored('settings')).settings.fields.theme.value).toBe('classic');
  await firefox.page.bringToFront();
  expect(await firefox.figures()).toEqual([2, 50, 1, 1]);
  await firefox.act('daily');
  expect(await firefox.figures()).toEqual([30, 100, 30, 30]);

  const popup = await here.session.openPopup();
  for (const page of [popup, firefox])
    await expect
      .poll(() => page.text('[data-advice]'))
      .toContain('A game is dated in the future, Dec 20, 2027.');
  await popup.clickText('Remove…');
  await expect.poll(() => popup.text('dialog li')).toBe('Dec 20, 2027: lost');
  await popup.act('remove-ahead');
  await popup.page.waitForSelector('dialog', { hidden: true });
  await popup.page.close();
  for (const { sync } of [here, there]) await sync();
  await expect.poll(() => firefox.has('[data-advice]')).toBe(false);

  // A year later the day is there to be played, though the removed game ended earlier in it.
  for (const { session } of [here, there]) await session.setNow(`${NEXT_YEAR}T15:00:00Z`);
  const later = await here.session.openNewTab();
  expect(await later.rows()).toEqual([]);
  await later.guess(answerOn(NEXT_YEAR));
  for (const { sync } of [here, there]) await sync();
  const elsewhere = await there.session.openNewTab();
  expect(await elsewhere.rows()).toEqual([answerOn(NEXT_YEAR)]);
  expect(await elsewhere.figures()).toEqual([31, 100, 1, 30]);
});

test('Start again counts from now in both browsers, keeps the archive, and can be undone', async () => {
  const history = {
    ...storedDailies(dailiesUpTo('2026-12-19', 30)),
    ...storedTallies([tallyOf('aaaaaaaa')]),
  };
  const [here, there] = await twoBrowsers(history);
  const player = await here.session.openNewTab();
  await player.open('settings');
  await player.act('start-again');
  await player.act('confirm');
  await player.page.waitForSelector('[data-action=undo-restart]');
  await player.closeView();
  await player.open('stats');
  await expect.poll(() => player.text('dialog h3')).toContain('Daily, since Dec 20, 2026');
  await player.closeView();
  expect(await player.figures()).toEqual([0, 0, 0, 0]);
  expect(await player.stored(Object.keys(history))).toEqual(history);
  await expect.poll(() => titleIn(here)).toContain('no streak');

  await player.guess(answerOn(TODAY));
  await player.click('[data-day="2026-12-19"][data-day-state=won]');
  await expect.poll(player.answer).toBe(answerOn('2026-12-19'));
  await player.guess(await dealPractice(player));
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
  for (const { sync } of [here, there]) await sync();
  const firefox = await there.session.openNewTab();
  expect(await firefox.figures()).toEqual([1, 100, 1, 1]);
  await expect.poll(() => titleIn(there)).toContain('· 1-day streak');

  await firefox.open('settings');
  await firefox.act('undo-restart');
  await expect.poll(() => firefox.has('[data-action=undo-restart]')).toBe(false);
  await firefox.closeView();
  expect((await firefox.figures())[0]).toBe(31);
  for (const { sync } of [there, here]) await sync();
  await player.page.bringToFront();
  expect(await player.figures()).toEqual([8, 88, 1, 4]);
  await expect.poll(() => titleIn(here)).toContain('31-day streak');
});
