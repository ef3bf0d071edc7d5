import { browser } from 'wxt/browser';
import { areAlarmsStale, CATCH_UP } from './alarms';
import { announceFocus } from './focus';

async function wakeIfBehind(): Promise<void> {
  if (await areAlarmsStale(new Date())) await browser.runtime.sendMessage({ type: CATCH_UP });
}

/** A page's side of rotation and reminders. */
export function joinReminders(): void {
  function look(): void {
    announceFocus(!document.hidden && document.hasFocus());
    // The page is right without the background, and tries again when it is next looked at.
    if (!document.hidden) wakeIfBehind().catch(() => undefined);
  }
  look();
  window.addEventListener('focus', look);
  window.addEventListener('blur', () => announceFocus(false));
  document.addEventListener('visibilitychange', look);
}
