import { onTestFinished, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { startReminders } from '@/lib/reminders/background';
import { newReminderLog } from '@/lib/reminders/log';
import { watchSummary } from '@/lib/storage/history/summary-repair';

export const TODAY = '2026-12-20';

export function fakeEvent() {
  const listeners = [];
  return {
    addListener: (listener) => listeners.push(listener),
    trigger: (...values) => listeners.forEach((listener) => listener(...values)),
  };
}

/** Replaces whole APIs for one test, so that one can be missing as it is in a real browser. */
export function withApis(apis) {
  const before = Object.fromEntries(Object.keys(apis).map((name) => [name, fakeBrowser[name]]));
  Object.assign(fakeBrowser, apis);
  onTestFinished(() => void Object.assign(fakeBrowser, before));
}

/** Starts the background at a time of TODAY. `change` may take APIs away first. */
export async function startBackground(
  time,
  { stored = {}, sync = async () => {}, change = (apis) => apis } = {},
) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${TODAY}T${time}Z`) });
  onTestFinished(() => void (vi.useRealTimers(), vi.unstubAllEnvs()));

  const toolbar = {};
  const shown = {};
  const apis = {
    action: {
      setTitle: async ({ title }) => void (toolbar.title = title),
      setBadgeText: async ({ text }) => void (toolbar.badge = text),
      openPopup: vi.fn(async () => {}),
    },
    notifications: {
      create: vi.fn(async (id, options) => void (shown[id] = options)),
      clear: async (id) => delete shown[id],
      getPermissionLevel: async () => 'granted',
      onClicked: fakeEvent(),
      onButtonClicked: fakeEvent(),
    },
    windows: { getLastFocused: async () => ({ id: 1 }), update: vi.fn(async () => {}), create: vi.fn() },
    tabs: { create: vi.fn(async () => ({ windowId: 1 })), update: vi.fn(async () => ({ windowId: 2 })) },
    runtime: { ...fakeBrowser.runtime, getContexts: async () => [] },
  };
  change(apis);
  withApis(apis);

  // All of the background's work is done under locks, with at most a turn of the event loop between two.
  async function settled() {
    for (let quietTurns = 0; quietTurns < 4;) {
      await new Promise((resolve) => setTimeout(resolve));
      const { held, pending } = await navigator.locks.query();
      quietTurns = [...held, ...pending].some(({ name }) => name !== 'wordish-focus') ? 0 : quietTurns + 1;
    }
  }
  const beforeReminder = vi.fn(sync);
  await fakeBrowser.storage.local.set({ 'reminder-log': { version: 1, ...newReminderLog(0) }, ...stored });
  watchSummary();
  startReminders({ beforeReminder });
  await settled();

  return {
    ...apis,
    toolbar,
    beforeReminder,
    settled,
    reminder: () => shown['wordish-reminder'],
    store: (values) => fakeBrowser.storage.local.set(values).then(settled),
    async ring(at, day = TODAY) {
      vi.setSystemTime(new Date(`${day}T${at}Z`));
      await fakeBrowser.alarms.onAlarm.trigger({ name: 'reminders:due' });
      await settled();
    },
    async click(button) {
      apis.notifications[button === undefined ? 'onClicked' : 'onButtonClicked'].trigger(
        'wordish-reminder',
        button,
      );
      await settled();
    },
  };
}

export const stored = async (key) => (await fakeBrowser.storage.local.get(key))[key];

export async function alarmTimes() {
  const alarms = await fakeBrowser.alarms.getAll();
  return alarms.map(({ scheduledTime }) => new Date(scheduledTime).toISOString().slice(11, 16)).sort();
}
