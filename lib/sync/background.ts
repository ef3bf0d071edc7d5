import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { isHistoryKey } from '../storage/history/read';
import { DAILY_PREFIX } from '../storage/history/keys';
import type { Changes } from '../storage/transaction';
import { settingsSlot } from '../storage/settings';
import { isBoardsKey, isVariantKey } from '../storage/variants';
import { browserCarrier, isEcho } from './browser/carrier';
import { isFields } from './canonical';
import { onDownloadsAccess, switchBackups } from './downloads/access';
import { downloadsCarrier } from './downloads/carrier';
import { requestSchema } from './requests';
import { createRunner, type Reason } from './runner';
import { accountSlot, browserSetupSlot, downloadsSetupSlot } from './state';
import { webdavCarrier } from './webdav/carrier';

const REMINDER_PATIENCE_MS = 5000;
const STARTED_KEY = 'sync:started';

const runners = {
  browser: createRunner(browserCarrier),
  webdav: createRunner(webdavCarrier),
  downloads: createRunner(downloadsCarrier),
};

async function syncAll(reason: Reason): Promise<void> {
  await Promise.all([runners.browser.now(reason), runners.webdav.now(reason)]);
}

const isOfGames = (key: string): boolean => isHistoryKey(key) || isVariantKey(key);

function changesResults(key: string, value: unknown): boolean {
  const isOneGame = key.startsWith(DAILY_PREFIX) || isBoardsKey(key);
  return isOneGame ? isFields(value) && value.endedAt !== undefined : isOfGames(key);
}

function onLocalChange(changes: Changes): void {
  const travelling = Object.keys(changes).filter((key) => isOfGames(key) || key === settingsSlot.key);
  if (travelling.length > 0 || browserSetupSlot.key in changes) void runners.browser.soon();
  const hasResults = travelling.some((key) => changesResults(key, changes[key]?.newValue));
  if (hasResults || downloadsSetupSlot.key in changes) void runners.downloads.soon();
  if (hasResults || accountSlot.key in changes) {
    void runners.webdav.soon();
  } else if (travelling.length > 0) {
    void runners.webdav.later();
  }
}

// Session storage is emptied by all that can lose an alarm: a restart, an update, being disabled.
async function syncOnceASession(): Promise<void> {
  if ((await browser.storage.session.get(STARTED_KEY))[STARTED_KEY]) return;
  await syncAll('start');
  await runners.downloads.now('start');
  await browser.storage.session.set({ [STARTED_KEY]: true });
}

export function startSync(): void {
  browser.storage.local.onChanged.addListener(onLocalChange);
  browser.storage.sync.onChanged.addListener((changes) => {
    if (!isEcho(changes)) void runners.browser.soon();
  });
  browser.alarms.onAlarm.addListener(({ name }) => {
    for (const runner of Object.values(runners)) if (runner.alarm === name) void runner.now('alarm');
  });
  browser.runtime.onMessage.addListener((message, _sender, respond) => {
    if (!v.is(requestSchema, message)) return undefined;
    void runners[message.sync].now(message.reason).then(() => respond(true));
    return true;
  });
  onDownloadsAccess(() => void switchBackups(true).catch(console.error));
  // Without a listener, the browser would not start the background when it starts itself.
  browser.runtime.onStartup.addListener(() => undefined);
  void syncOnceASession();
}

/** Brings in games finished elsewhere. It never rejects, and a slow server is left to finish on its own. */
export function syncBeforeReminder(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, REMINDER_PATIENCE_MS);
    void syncAll('reminder').then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
