import { browser } from 'wxt/browser';
import { afterBulk } from '../storage/history/bulk';
import { CATCH_UP, isOurAlarm } from './alarms';
import { newsIn, type News } from './changes';
import { afterPlay, afterSettingsChange, afterSnooze } from './due';
import { changeLog } from './log';
import { REMINDER_ID, SNOOZE_BUTTON, TEST_ID } from './notifications';
import { openDaily } from './open';
import { refresh } from './refresh';

export interface ReminderHooks {
  /** Brings in games finished elsewhere. It never rejects, and gives up after a few seconds. */
  beforeReminder: () => Promise<void>;
}

export function startReminders({ beforeReminder }: ReminderHooks): void {
  const catchUp = (): void => void refresh(beforeReminder);

  // Each batch of a merge is news, and one look at its end is enough.
  let isQueued = false;
  async function catchUpAfterBulk(): Promise<void> {
    if (isQueued) return;
    isQueued = true;
    await afterBulk().finally(() => (isQueued = false));
    catchUp();
  }

  async function hear({ played, settingsChanged, mayBeStale }: News): Promise<void> {
    if (played) await changeLog(afterPlay).catch(console.error);
    if (settingsChanged) await changeLog(afterSettingsChange).catch(console.error);
    if (mayBeStale || played || settingsChanged) await catchUpAfterBulk();
  }

  async function answer(id: string, button?: number): Promise<void> {
    if (id !== REMINDER_ID && id !== TEST_ID) return;
    const snoozes = button === SNOOZE_BUTTON;
    await browser.notifications.clear(id);
    if (!snoozes) await openDaily().catch(console.error);
    await changeLog(snoozes ? (log) => afterSnooze(log, new Date()) : afterPlay);
    catchUp();
  }

  browser.runtime.onInstalled.addListener(catchUp);
  browser.runtime.onStartup.addListener(catchUp);
  browser.alarms.onAlarm.addListener((alarm) => isOurAlarm(alarm) && catchUp());
  browser.storage.local.onChanged.addListener((changes) => void hear(newsIn(changes, Date.now())));
  browser.runtime.onMessage.addListener((message?: { type?: unknown }) => {
    if (message?.type === CATCH_UP) catchUp();
  });
  browser.notifications.onClicked.addListener((id) => void answer(id));
  browser.notifications.onButtonClicked?.addListener((id, button) => void answer(id, button));

  // Being switched back on fires no event, and leaves the extension with no alarms and no badge.
  catchUp();
}
