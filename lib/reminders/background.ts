import { browser } from 'wxt/browser';
import { afterBulkWrites } from '../storage/history/bulk';
import { REFRESH_MESSAGE, isOurAlarm } from './alarms';
import { relevantChanges, type RelevantChanges } from './changes';
import { logAfterPlay, logAfterSettingsChange, logAfterSnooze } from './due';
import { updateReminderLog } from './log';
import { REMINDER_ID, SNOOZE_BUTTON, TEST_ID } from './notifications';
import { openDaily } from './open';
import { refreshReminders } from './refresh';

export interface ReminderHooks {
  /**
   * Syncs, so that no reminder comes for a game finished in another browser. It never rejects, and gives up after a
   * few seconds.
   */
  beforeReminder: () => Promise<void>;
}

/** Registers the background's listeners for the daily word, the toolbar icon and reminders. */
export function startReminders({ beforeReminder }: ReminderHooks): void {
  const refreshNow = (): void => void refreshReminders(beforeReminder);

  // An import or a sync writes in many batches, and each fires a change event. One refresh at the end is enough.
  let isQueued = false;
  async function refreshAfterBulk(): Promise<void> {
    if (isQueued) return;
    isQueued = true;
    await afterBulkWrites().finally(() => (isQueued = false));
    refreshNow();
  }

  async function onStorageChange({ played, settingsChanged, mayBeStale }: RelevantChanges): Promise<void> {
    if (played) await updateReminderLog(logAfterPlay).catch(console.error);
    if (settingsChanged) await updateReminderLog(logAfterSettingsChange).catch(console.error);
    if (mayBeStale || played || settingsChanged) await refreshAfterBulk();
  }

  async function onNotificationClick(id: string, button?: number): Promise<void> {
    if (id !== REMINDER_ID && id !== TEST_ID) return;
    const snoozes = button === SNOOZE_BUTTON;
    await browser.notifications.clear(id);
    if (!snoozes) await openDaily().catch(console.error);
    await updateReminderLog(snoozes ? (log) => logAfterSnooze(log, new Date()) : logAfterPlay);
    refreshNow();
  }

  browser.runtime.onInstalled.addListener(refreshNow);
  browser.runtime.onStartup.addListener(refreshNow);
  browser.alarms.onAlarm.addListener((alarm) => isOurAlarm(alarm) && refreshNow());
  browser.storage.local.onChanged.addListener(
    (changes) => void onStorageChange(relevantChanges(changes, Date.now())),
  );
  browser.runtime.onMessage.addListener((message?: { type?: unknown }) => {
    if (message?.type === REFRESH_MESSAGE) refreshNow();
  });
  browser.notifications.onClicked.addListener((id) => void onNotificationClick(id));
  browser.notifications.onButtonClicked?.addListener((id, button) => void onNotificationClick(id, button));

  // When a disabled extension is enabled again, no event fires, and it has neither alarms nor a badge.
  refreshNow();
}
