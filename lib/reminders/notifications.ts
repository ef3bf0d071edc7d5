import { browser } from 'wxt/browser';
import { text } from '../text/catalogue';
import type { NotificationText } from './wording';

export const REMINDER_ID = 'wordish-reminder';
export const TEST_ID = 'wordish-test';
/** The index of Snooze among a notification's buttons. */
export const SNOOZE_BUTTON = 1;

/**
 * Tells whether the browser blocks our notifications. Only Chrome and Edge report this, and neither knows about the
 * operating system's Do Not Disturb.
 */
export async function areNotificationsBlocked(): Promise<boolean> {
  return (await browser.notifications.getPermissionLevel?.()) === 'denied';
}

async function show(id: string, wording: NotificationText, buttons: string[] = []): Promise<void> {
  const plain = { type: 'basic', iconUrl: browser.runtime.getURL('/icon/128.png'), ...wording } as const;
  // A notification that replaces one with the same id may not pop up, so we remove the old one first.
  await browser.notifications.clear(id);
  try {
    await browser.notifications.create(id, { ...plain, buttons: buttons.map((title) => ({ title })) });
  } catch {
    // Firefox and Opera throw if a notification has buttons. Both define onButtonClicked, so we cannot test for it.
    await browser.notifications.create(id, plain);
  }
}

export function showReminder(wording: NotificationText, offersSnooze: boolean): Promise<void> {
  const { play, snooze } = text.notification;
  return show(REMINDER_ID, wording, offersSnooze ? [play, snooze] : [play]);
}

/** Shows the notification for "Send a test" in Settings. */
export function showTestNotification(): Promise<void> {
  return show(TEST_ID, text.notification.test);
}
