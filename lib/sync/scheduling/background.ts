import { delay } from 'es-toolkit';
import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { historyPartOf } from '../../storage/history/items';
import { settingsItem } from '../../storage/settings';
import type { Changes } from '../../storage/transaction';
import { browserBackend } from '../backends/browser/backend';
import { isFields } from '../merge/json';
import { downloadsBackend } from '../backends/downloads/backend';
import { requestSchema } from './requests';
import { createRunner, type SyncBackend, type SyncTrigger } from './runner';
import type { BackendName } from '../backends/configs';
import { webdavBackend } from '../backends/webdav/backend';

const REMINDER_TIMEOUT_MS = 5000;
const STARTED_KEY = 'sync:started';

const BACKENDS: Record<BackendName, SyncBackend<object>> = {
  browser: browserBackend,
  webdav: webdavBackend,
  downloads: downloadsBackend,
};
const runners = Object.entries(BACKENDS).map(([name, backend]) => ({
  name,
  backend,
  ...createRunner(name, backend),
}));

async function runAll(reason: SyncTrigger, bringsGames: boolean): Promise<void> {
  await Promise.all(
    runners.filter(({ backend }) => backend.bringsGames === bringsGames).map(({ now }) => now(reason)),
  );
}

function isResult(key: string, value: unknown): boolean {
  return historyPartOf(key) === 'dailies'
    ? isFields(value) && value.endedAt !== undefined
    : historyPartOf(key) !== undefined;
}

function onLocalChange(changes: Changes): void {
  const syncedKeys = Object.keys(changes).filter((key) => historyPartOf(key) || key === settingsItem.key);
  const hasResult = syncedKeys.some((key) => isResult(key, changes[key]?.newValue));
  for (const runner of runners) {
    const { setupItem, afterOtherChange } = runner.backend;
    if (hasResult || setupItem.key in changes) void runner.soon();
    else if (syncedKeys.length > 0 && afterOtherChange) void runner[afterOtherChange]();
  }
}

// Alarms can be lost when the browser restarts, or the extension is updated or disabled. Each of those also empties
// session storage, so this runs exactly when the alarms need setting again.
async function syncOnceASession(): Promise<void> {
  if ((await browser.storage.session.get(STARTED_KEY))[STARTED_KEY]) return;
  await runAll('start', true);
  await runAll('start', false);
  await browser.storage.session.set({ [STARTED_KEY]: true });
}

export function startSync(): void {
  browser.storage.local.onChanged.addListener(onLocalChange);
  for (const { backend, soon } of runners) backend.listen?.(soon);
  browser.alarms.onAlarm.addListener(
    ({ name }) => void runners.find(({ alarm }) => alarm === name)?.now('alarm'),
  );
  browser.runtime.onMessage.addListener((message, _sender, respond) => {
    if (!v.is(requestSchema, message)) return undefined;
    const runner = runners.find(({ name }) => name === message.sync);
    void runner?.now(message.reason).then(() => respond(true));
    return true;
  });
  // Without a listener, the browser would not start the background when it starts itself.
  browser.runtime.onStartup.addListener(() => undefined);
  void syncOnceASession();
}

/** Fetches games that were finished in other browsers. It never rejects, and does not wait long for a slow server. */
export function syncBeforeReminder(): Promise<void> {
  return Promise.race([runAll('reminder', true), delay(REMINDER_TIMEOUT_MS)]);
}
