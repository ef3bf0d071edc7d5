import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, finishedDaily, launch, storedDailies, TODAY } from '../support';
import { click, holdsFocus, REMINDER, sleepUntil, watch } from '../support/reminders';

test('with no page open and the worker stopped, alarms rotate the day and remind', async () => {
  const session = await launch();
  let { blank, sees } = await watch(session);
  await blank.store(storedDailies(dailiesUpTo(TODAY, 4)));
  await sees({
    badge: '',
    title: 'Wordish #354 is finished · 4-day streak',
    alarms: ['12-20T18:00', '12-21T00:00'],
  });

  await sleepUntil(session, `${TODAY}T23:00:00Z`);
  await sees({ rotation: { day: TODAY }, alarms: ['12-21T00:00'] });
  await blank.page.close();
  await sleepUntil(session, `${TODAY}T23:59:57Z`);
  await expect.poll(() => session.isWorkerRunning()).toBe(true);
  ({ blank, sees } = await watch(session));
  await sees({
    rotation: { day: '2026-12-21', word: answerOn('2026-12-21') },
    badge: '1',
    title: 'Wordish #355 is waiting · 4-day streak',
    shown: [],
    alarms: ['12-21T06:00', '12-21T19:00', '12-22T00:00'],
  });

  await sleepUntil(session, '2026-12-21T19:00:00Z');
  await sees({ shown: [REMINDER], alarms: ['12-22T00:00'] });

  await session.stopWorker();
  const popup = await session.openPopup();
  await popup.guess(answerOn('2026-12-21'));
  await sees({ shown: [], badge: '', title: 'Wordish #355 is finished · 5-day streak' });
  await popup.page.close();

  await sleepUntil(session, '2026-12-22T09:00:00Z');
  await sees({ badge: '1', alarms: expect.arrayContaining(['12-22T19:00']) });
  await session.stopWorker();
  await blank.store(storedDailies([finishedDaily('2026-12-22')]));
  await sees({ badge: '' });
  await sleepUntil(session, '2026-12-22T19:00:00Z');
  await sees({
    badge: '',
    shown: [],
    alarms: ['12-23T00:00'],
    'reminder-log': { remindedOn: ['2026-12-21'] },
  });
});

test('a missed reminder comes once, through restarts and a change of zone', async () => {
  const session = await launch();
  await watch(session);
  await session.stop();
  // It is 21:00 there.
  session.options.timeZone = 'Asia/Tokyo';
  await session.setNow('2026-12-23T12:00:00Z');
  await session.start();
  const { blank, sees } = await watch(session);
  const once = { alarms: ['12-23T15:00'], badge: '1', 'reminder-log': { remindedOn: ['2026-12-23'] } };
  await sees({ ...once, shown: [REMINDER] });

  await blank.page.evaluate((id) => chrome.notifications.clear(id), REMINDER);
  await session.stopWorker();
  await session.worker();
  await sees({ ...once, shown: [] });
  await session.restart();
  await (await watch(session)).sees({ ...once, shown: [] });
});

test('a reminder waits for focus to leave, snoozes, and opens the daily', async () => {
  const session = await launch();
  const { blank, sees } = await watch(session);
  const tab = await session.openNewTab();
  await tab.act('practice');
  await tab.until(holdsFocus);
  await sleepUntil(session, `${TODAY}T19:00:00Z`);
  await sees({ shown: [], alarms: ['12-20T20:00', '12-21T00:00'] });

  await blank.page.bringToFront();
  await tab.until(() => document.hidden);
  await sleepUntil(session, `${TODAY}T20:00:30Z`);
  await sees({ shown: [REMINDER] });
  await session.setNow(`${TODAY}T20:10:00Z`);
  await click(session, 'onButtonClicked', 1);
  await sees({ shown: [], alarms: ['12-20T21:10', '12-21T00:00'] });
  await sleepUntil(session, `${TODAY}T21:11:00Z`);
  await sees({ shown: [REMINDER] });

  const contexts = (type) =>
    blank.page.evaluate((one) => chrome.runtime.getContexts({ contextTypes: [one] }), type);
  await click(session, 'onButtonClicked', 0);
  await expect.poll(() => contexts('POPUP')).toHaveLength(1);
  await sees({ shown: [] });
  expect((await blank.stored('place')).place.mode).toBe('daily');

  await (
    await session.worker()
  ).evaluate(() => void (chrome.action.openPopup = () => Promise.reject(new Error())));
  await click(session, 'onClicked');
  await tab.until(() => !document.hidden);
  expect(await contexts('TAB')).toHaveLength(2);
  await tab.page.close();
  await click(session, 'onClicked');
  await expect
    .poll(async () => (await contexts('TAB')).map(({ documentUrl }) => documentUrl))
    .toContain(`${session.origin}/newtab.html`);
});

test('a page wakes the worker only if it is behind, and Settings drives it', async () => {
  const session = await launch();
  const { sees } = await watch(session);
  await session.stopWorker();
  const options = await session.openPage('options.html#reminders');
  await options.until(holdsFocus);
  await options.clickText('Send a test');
  await sees({ shown: ['wordish-test'] });
  expect(await session.isWorkerRunning()).toBe(false);
  expect(await options.text('#reminders')).toMatch(/Alt\+Shift\+D|⌥⇧D/);

  await options.clickText('Badge');
  await options.page.type('[type=time]', '0830P');
  await sees({ badge: '', alarms: ['12-20T18:00', '12-20T20:30', '12-21T00:00'] });

  await session.stopWorker();
  await options.page.evaluate(() => chrome.alarms.clearAll());
  await session.openNewTab();
  await sees({ alarms: ['12-20T18:00', '12-20T20:30', '12-21T00:00'] });
});

test('an update keeps history and reminders', async () => {
  const session = await launch();
  const { blank, sees } = await watch(session);
  const reminders = { version: 1, enabled: true, time: '15:45', weekdays: [0], lastCall: true, badge: true };
  await blank.store({ ...storedDailies(dailiesUpTo('2026-12-19', 30)), reminders });
  const state = { badge: '1', title: 'Wordish #354 is waiting · 30-day streak' };
  const alarms = ['12-20T15:45', '12-20T18:00', '12-21T00:00'];
  await sees({ ...state, alarms });
  const before = await blank.stored();
  // A store's update drops the alarms.
  await blank.page.evaluate(() => chrome.alarms.clearAll());
  await blank.page.close();

  const path = `${session.extensionDir}/manifest.json`;
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), version: '99.0.0' }));
  await session.browser.installExtension(session.extensionDir);
  const updated = await watch(session);
  await updated.sees({ ...state, alarms });
  expect(await updated.blank.page.evaluate(() => chrome.runtime.getManifest().version)).toBe('99.0.0');
  const kept = Object.entries(before).filter(([key]) => /^(daily:|reminder)/.test(key));
  expect(await updated.blank.stored()).toMatchObject(Object.fromEntries(kept));

  await sleepUntil(session, `${TODAY}T15:45:00Z`);
  await updated.sees({ shown: [REMINDER] });
  expect(await (await session.openNewTab()).figures()).toEqual([30, 100, 30, 30]);
});
