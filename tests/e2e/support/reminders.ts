import { expect } from 'vitest';

/** What the background has done, seen from an empty page that does not wake it. */
export async function watch(session) {
  const blank = await session.openBlank();
  const look = () =>
    blank.page.evaluate(async () => ({
      ...(await chrome.storage.local.get(['rotation', 'reminder-log'])),
      badge: await chrome.action.getBadgeText({}),
      title: await chrome.action.getTitle({}),
      shown: Object.keys(await chrome.notifications.getAll()),
      alarms: (await chrome.alarms.getAll())
        .map(({ scheduledTime }) =>
          new Date(Math.round(scheduledTime / 60_000) * 60_000).toISOString().slice(5, 16),
        )
        .sort(),
      isBusy: (await navigator.locks.query()).held.some(({ name }) => name === 'wordish-reminders'),
    }));
  const sees = (expected) => expect.poll(look).toMatchObject({ ...expected, isBusy: false });
  await sees({ badge: expect.any(String), rotation: {} });
  return { blank, sees };
}

export const holdsFocus = async () =>
  (await navigator.locks.query()).held.some(({ name }) => name === 'wordish-focus');

export async function sleepUntil(session, time) {
  await session.stopWorker();
  await session.setNow(time);
}

export const REMINDER = 'wordish-reminder';

/** No driver can click the system's notification, so its event is raised in Chromium's worker. */
export async function click(session, event, ...values) {
  const worker = await session.worker();
  await worker.evaluate((name, all) => chrome.notifications[name].dispatch(...all), event, [
    REMINDER,
    ...values,
  ]);
}
