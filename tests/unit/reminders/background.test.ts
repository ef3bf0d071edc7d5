import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { areAlarmsStale } from '@/lib/reminders/alarms';
import { announceFocus } from '@/lib/reminders/focus';
import { newReminderLog } from '@/lib/reminders/log';
import { DEFAULT_REMINDERS, saveReminderSettings } from '@/lib/reminders/settings';
import {
  dailiesUpTo,
  finishedDaily,
  storedDailies,
  storedSettings,
  unfinishedDaily,
} from '../../e2e/support/history';
import { dailyIn } from '../../e2e/support/languages';
import fixture from '../../fixtures/v1/reminders.json';
import { alarmTimes, startBackground, stored, TODAY } from './harness';

const streakOf = (days) => storedDailies(dailiesUpTo('2026-12-19', days));
const won = storedDailies([finishedDaily(TODAY)]);

describe('wording', () => {
  const begun = (count) => storedDailies([unfinishedDaily(TODAY, Array(count).fill('fjord'))]);

  test.each([
    [{}, 'You have 6 guesses left.'],
    [begun(5), 'You have 1 guess left.'],
    [streakOf(12), 'Your 12-day streak is at stake.'],
    [{ ...streakOf(3), ...begun(2) }, 'You have 4 guesses left. Your 3-day streak is at stake.'],
  ])('%#: names what is at stake', async (games, message) => {
    const { reminder } = await startBackground('19:00', { stored: games });
    expect(reminder()).toMatchObject({ title: 'Wordish #354 is waiting', message });
  });

  test('is about the daily of the words’ language, in that of the interface', async () => {
    const settings = storedSettings({ language: 'pl', interfaceLanguage: 'de' });
    const polish = storedDailies(['2026-12-18', '2026-12-19'].map((date) => dailyIn('pl', date)));
    const { reminder, toolbar } = await startBackground('19:00', {
      stored: { ...settings, ...won, ...polish },
    });
    expect(toolbar.badge).toBe('1');
    expect(reminder().title).toBe('Wordish #354 wartet (Tageswort · Polski)');
    expect(reminder().message).toBe('Deine Serie von 2 Tagen steht auf dem Spiel.\nHeute: 1 von 2 fertig');
  });

  test('a last call says so, and offers no snooze that would cross midnight', async () => {
    const reminders = { ...DEFAULT_REMINDERS, version: 1, lastCall: true };
    const { reminder } = await startBackground('23:00', { stored: { ...streakOf(3), reminders } });
    expect(reminder()).toMatchObject({ title: 'Last call for Wordish #354', buttons: [{ title: 'Play' }] });
  });
});

test('sync runs only before a reminder, which a game that it brings in prevents', async () => {
  const background = await startBackground('12:00', { sync: () => fakeBrowser.storage.local.set(won) });
  await background.ring('18:00');
  expect(background.beforeReminder).not.toHaveBeenCalled();
  await background.ring('19:00');
  expect(background.beforeReminder).toHaveBeenCalledOnce();
  expect(background.notifications.create).not.toHaveBeenCalled();
  expect(background.toolbar).toEqual({ badge: '', title: 'Wordish #354 is finished · 1-day streak' });
  expect(await alarmTimes()).toEqual(['00:00']);
});

test('events that come together show one reminder', async () => {
  const { ring, notifications } = await startBackground('12:00');
  await Promise.all([ring('19:00'), ring('19:00'), fakeBrowser.runtime.onStartup.trigger()]);
  expect(notifications.create).toHaveBeenCalledOnce();
});

test.each([
  ['a loss', ({ store }) => store(storedDailies([finishedDaily(TODAY, 0)]))],
  ['midnight', ({ ring }) => ring('00:00', '2026-12-21')],
  ['switching reminders off', ({ settled }) => saveReminderSettings({ enabled: false }).then(settled)],
])('%s takes the notification away', async (_, happen) => {
  const background = await startBackground('19:00');
  expect(background.reminder()).toBeDefined();
  await happen(background);
  expect(background.reminder()).toBeUndefined();
});

test('none comes while a page has focus', async () => {
  announceFocus(true);
  onTestFinished(() => announceFocus(false));
  const { ring, reminder, beforeReminder, settled } = await startBackground('19:00');
  expect({
    reminder: reminder(),
    beforeReminderCalls: beforeReminder.mock.calls,
    alarms: await alarmTimes(),
  }).toEqual({ reminder: undefined, beforeReminderCalls: [], alarms: ['00:00', '20:00'] });
  announceFocus(false);
  await settled();
  await ring('20:00');
  expect(reminder()).toBeDefined();
});

test('a blocked reminder is not counted as ignored', async () => {
  await startBackground('19:00', {
    change: (apis) => (apis.notifications.getPermissionLevel = async () => 'denied'),
  });
  expect(await stored('reminder-log')).toMatchObject({ ignoredOn: [], remindedOn: [] });
});

test('a guess ends a pause, and importing old games does not', async () => {
  const ignoredOn = [11, 12, 13, 14, 15].map((date) => `2026-12-${date}`);
  const log = { ...newReminderLog(0), version: 1, ignoredOn };
  const { store } = await startBackground('12:00', { stored: { 'reminder-log': log } });
  await store({ ...storedDailies([finishedDaily('2026-11-01')]), 'practice:en:5': { guesses: [] } });
  expect(await alarmTimes()).toEqual(['00:00', '18:00']);
  await store({ 'practice:en:5': { guesses: ['crane'] } });
  expect(await alarmTimes()).toEqual(['00:00', '18:00', '19:00']);
});

test('a wake reads no history, a draft reads nothing, and an import is counted', async () => {
  const { ring, store, toolbar } = await startBackground('12:00', { stored: streakOf(100) });
  const get = vi.spyOn(fakeBrowser.storage.local, 'get');
  onTestFinished(() => get.mockRestore());
  await store({ drafts: { version: 1 } });
  expect(get).not.toHaveBeenCalled();
  await ring('18:00');
  expect(get.mock.calls.flat(2).filter((key) => key.startsWith('daily:'))).toEqual([]);
  await store(streakOf(150));
  expect(toolbar.title).toBe('Wordish #354 is waiting · 150-day streak');
});

test('a failure leaves alarms behind, so the next wake recovers', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const get = vi.spyOn(fakeBrowser.storage.local, 'get').mockRejectedValueOnce(new Error('IO error'));
  onTestFinished(() => void (logged.mockRestore(), get.mockRestore()));
  const { ring, toolbar } = await startBackground('12:00');
  expect({ toolbar, alarms: await alarmTimes() }).toEqual({ toolbar: {}, alarms: ['00:00', '18:00'] });
  await ring('18:00');
  expect(toolbar.badge).toBe('1');
});

test('a page can tell when the alarms are late, lost, or set for another date or zone', async () => {
  await startBackground('12:00');
  const isStaleAt = (time) => areAlarmsStale(new Date(time));
  expect(await isStaleAt(`${TODAY}T17:00Z`)).toBe(false);
  expect(await isStaleAt(`${TODAY}T18:05Z`)).toBe(true);
  expect(await isStaleAt('2026-12-19T12:00Z')).toBe(true);
  vi.stubEnv('TZ', 'Europe/Berlin');
  expect(await isStaleAt(`${TODAY}T12:00Z`)).toBe(true);
  vi.stubEnv('TZ', 'UTC');
  await fakeBrowser.alarms.clearAll();
  expect(await isStaleAt(`${TODAY}T12:00Z`)).toBe(true);
});

describe('stored values', () => {
  test('those of version 1 open, and keep fields that are unknown', async () => {
    const extended = Object.entries(fixture).map(([key, value]) => [key, { ...value, extra: key }]);
    const { toolbar, ring, reminder, settled } = await startBackground('12:00', {
      stored: { ...Object.fromEntries(extended), ...storedDailies(dailiesUpTo('2026-12-19', 12)) },
    });
    expect(toolbar).toEqual({ badge: '', title: 'Wordish #354 is waiting · 12-day streak' });
    expect(await alarmTimes()).toEqual(['00:00', '13:00', '18:00']);
    await ring('08:15', '2026-12-21');
    expect(reminder()).toBeDefined();
    await saveReminderSettings({ badge: true });
    await settled();
    for (const key of Object.keys(fixture)) expect((await stored(key)).extra).toBe(key);
  });

  test('those of a newer version are left alone, and the badge still works', async () => {
    const newer = { 'reminder-log': { version: 2 }, rotation: { version: 2 }, reminders: { version: 2 } };
    const { toolbar, reminder } = await startBackground('19:00', { stored: newer });
    expect(toolbar.badge).toBe('1');
    expect(reminder()).toBeUndefined();
    expect(await fakeBrowser.storage.local.get(Object.keys(newer))).toEqual(newer);
  });

  test('damaged settings are set aside, and the defaults apply', async () => {
    const reminders = { ...fixture.reminders, time: '25:00' };
    await startBackground('12:00', { stored: { reminders } });
    expect(await alarmTimes()).toContain('19:00');
    expect((await stored(`set-aside:reminders:${Date.now()}`)).value).toEqual(reminders);
  });
});
