import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, launch, storedDailies, TODAY } from '../support';
import { holdsFocus, sleepUntil, watch } from '../support/reminders';

test('Firefox rotates the day and reminds, with its background stopped', async () => {
  // Firefox's own notification window needs no desktop, and a test can click it.
  const extraPrefsFirefox = { 'alerts.useSystemBackend': false };
  const session = await launch({ make: 'firefox', launch: { extraPrefsFirefox } });
  const { blank, sees } = await watch(session);
  await blank.store(storedDailies(dailiesUpTo(TODAY, 4)));
  await sees({ badge: '' });
  await sleepUntil(session, '2026-12-21T00:00:00Z');
  await sees({
    rotation: { day: '2026-12-21', word: answerOn('2026-12-21') },
    badge: '1',
    title: 'Wordish #355 is waiting · 4-day streak',
    alarms: ['12-21T06:00', '12-21T19:00', '12-22T00:00'],
  });
  const commands = await blank.page.evaluate(() => chrome.commands.getAll());
  expect(commands).toMatchObject([{ shortcut: 'Alt+Shift+D' }]);

  const inAlerts = (task) =>
    session.inFirefox(`return [...Services.wm.getEnumerator('alert:alert')].map(${task})`);
  const alertTexts = () => inAlerts(({ document }) => document.documentElement.textContent);
  const focused = await session.openNewTab();
  await focused.click('[data-board]');
  await focused.until(holdsFocus);
  await sleepUntil(session, '2026-12-21T19:00:00Z');
  await sees({ shown: [], alarms: ['12-21T20:00', '12-22T00:00'] });
  await focused.page.close();
  await sleepUntil(session, '2026-12-21T20:01:00Z');
  await expect.poll(alertTexts).toEqual(['Your 4-day streak is at stake.']);

  await session.stopWorker();
  const tab = await session.openNewTab();
  await tab.guess(answerOn('2026-12-21'));
  await sees({ shown: [], badge: '', title: 'Wordish #355 is finished · 5-day streak' });
  await tab.page.close();

  await sleepUntil(session, '2026-12-22T20:00:00Z');
  await expect.poll(alertTexts).toEqual(['Your 5-day streak is at stake.']);
  await session.stopWorker();
  await inAlerts(({ document }) => document.getElementById('alertBox').click());
  const games = async () =>
    (await blank.page.evaluate(() => chrome.runtime.getContexts({}))).filter(({ documentUrl }) =>
      /(popup|newtab)\.html$/.test(documentUrl),
    );
  await expect
    .poll(async () => (await games()).some((game) => game.contextType === 'POPUP' || game.tabId >= 0))
    .toBe(true);
  expect((await blank.stored('place')).place).toMatchObject({ mode: 'daily', chosenOn: '2026-12-22' });
});
