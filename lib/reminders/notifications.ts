import { browser } from 'wxt/browser';
import { text } from '../text/catalogue';
import type { Wording } from './wording';

export const REMINDER_ID = 'wordish-reminder';
export const TEST_ID = 'wordish-test';
export const SNOOZE_BUTTON = 1;

/** Only Chrome and Edge can tell, and neither knows what the operating system holds back. */
export async function areNotificationsBlocked(): Promise<boolean> {
  return (await browser.notifications.getPermissionLevel?.()) === 'denied';
}

async function show(id: string, wording: Wording, buttons: string[] = []): Promise<void> {
  const plain = { type: 'basic', iconUrl: browser.runtime.getURL('/icon/128.png'), ...wording } as const;
  // One that replaces another of its id may come without a banner.
  await browser.notifications.clear(id);
  try {
    await browser.notifications.create(id, { ...plain, buttons: buttons.map((title) => ({ title })) });
  } catch {
    // Firefox and Opera refuse buttons, though both have an onButtonClicked.
    await browser.notifications.create(id, plain);
  }
}

export function showReminder(wording: Wording, offersSnooze: boolean): Promise<void> {
  const { play, snooze } = text.notification;
  return show(REMINDER_ID, wording, offersSnooze ? [play, snooze] : [play]);
}

export function showTest(): Promise<void> {
  return show(TEST_ID, text.notification.test);
}
