import { isDeepStrictEqual } from 'node:util';
import { onTestFinished, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { FakeWorker } from './worker';

/** Sets properties for the length of one test. */
export function replace(owner, values) {
  for (const [name, value] of Object.entries(values)) {
    const before = Object.getOwnPropertyDescriptor(owner, name);
    Object.defineProperty(owner, name, { value, configurable: true, writable: true, enumerable: true });
    onTestFinished(() => void (before ? Object.defineProperty(owner, name, before) : delete owner[name]));
  }
}

const copyOf = (value) => JSON.parse(JSON.stringify(value));

function realChanges(changes) {
  const real = Object.entries(changes)
    .filter(([, { oldValue, newValue }]) => !isDeepStrictEqual(oldValue, newValue))
    .map(([key, { oldValue, newValue }]) => [
      key,
      { oldValue: oldValue ?? undefined, newValue: newValue ?? undefined },
    ]);
  return real.length > 0 ? copyOf(Object.fromEntries(real)) : undefined;
}

/** The fake hands out its own objects, gives null for a missing value, and tells of writes that change nothing. */
function correctStorage(area) {
  const { get } = area;
  const { addListener, removeListener } = area.onChanged;
  const corrected = new Map();
  replace(area, { get: async (keys) => copyOf(await get(keys)) });
  replace(area.onChanged, {
    addListener(listener) {
      corrected.set(listener, (changes) => {
        const real = realChanges(changes);
        if (real) listener(real);
      });
      addListener(corrected.get(listener));
    },
    removeListener: (listener) => removeListener(corrected.get(listener)),
  });
}

/** A Chromium in which the player has granted no optional permission. */
function fillInApis() {
  const silentEvent = { addListener() {}, hasListener: () => false };
  replace(fakeBrowser, { topSites: undefined, bookmarks: undefined, downloads: undefined });
  replace(fakeBrowser.permissions, {
    contains: async () => false,
    onAdded: silentEvent,
    onRemoved: silentEvent,
  });
  replace(fakeBrowser.runtime, {
    getContexts: async () => [],
    getManifest: () => ({ version: '1.0.0', chrome_url_overrides: { newtab: 'newtab.html' } }),
  });
  replace(fakeBrowser.commands, { getAll: async () => [] });
  replace(fakeBrowser.notifications, { getPermissionLevel: async () => 'granted' });
  replace(globalThis, { Worker: FakeWorker, requestIdleCallback: (task) => setTimeout(task) });
}

export function setUpBrowser({ now, timeZone, language, animated }) {
  vi.stubEnv('TZ', timeZone);
  vi.useFakeTimers({ now: new Date(now), toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  replace(navigator, { language, languages: [language] });
  replace(window.happyDOM.settings.device, { prefersReducedMotion: animated ? 'no-preference' : 'reduce' });
  localStorage.clear();
  for (const area of ['local', 'sync', 'session']) correctStorage(fakeBrowser.storage[area]);
  fillInApis();
}

/** Moves the clock and tells no page, as sleep does. Alarms that were passed over fire now. */
export async function moveClock(now) {
  vi.setSystemTime(new Date(now));
  for (const alarm of await fakeBrowser.alarms.getAll()) {
    if (alarm.scheduledTime > Date.now()) continue;
    await fakeBrowser.alarms.clear(alarm.name);
    await fakeBrowser.alarms.onAlarm.trigger(alarm);
  }
}
