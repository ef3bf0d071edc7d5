import { appendFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Session } from './support/session';

const PROBE = `;(globalThis.browser ?? chrome).alarms.onAlarm.addListener(({ name }) => {
  if (name.startsWith('probe')) chrome.storage.local.set({ [name]: new Date().toISOString().slice(0, 16) });
});`;

test.each(['chromium', 'firefox'])('the test clock holds in the background of %s', async (make) => {
  const session = new Session({ make, now: '2027-03-01T12:00:00Z' });
  onTestFinished(() => session.dispose());
  appendFileSync(`${session.extensionDir}/background.js`, PROBE);
  await session.start();
  let blank = await session.openBlank();
  const setAlarm = (name, time) =>
    blank.page.evaluate((id, when) => chrome.alarms.create(id, { when }), name, Date.parse(time));
  const firedAt = (name) => expect.poll(async () => (await blank.stored(name))[name]);

  await setAlarm('probe-1', '2027-03-02T08:00:00Z');
  await setAlarm('probe-2', '2027-03-05T09:00:00Z');
  await session.setNow('2027-03-02T07:59:59Z');
  await firedAt('probe-1').toBe('2027-03-02T08:00');

  await session.stopWorker();
  expect(await session.isWorkerRunning()).toBe(false);
  await session.setNow('2027-03-06T10:00:00Z');
  await firedAt('probe-2').toBe('2027-03-06T10:00');

  await session.restart();
  blank = await session.openBlank();
  await setAlarm('probe-3', '2027-03-06T10:00:00Z');
  await firedAt('probe-3').toMatch(/^2027-03-06T10:0/);

  if (make === 'firefox') return;
  await session.stopWorker();
  const worker = await session.worker();
  expect(await worker.evaluate(() => new Date().toISOString())).toMatch(/^2027-03-06T10:0/);
});
