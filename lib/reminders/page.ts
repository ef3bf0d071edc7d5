import { browser } from 'wxt/browser';
import { areAlarmsStale, REFRESH_MESSAGE } from './alarms';
import { announceFocus } from './focus';

async function wakeIfBehind(): Promise<void> {
  if (await areAlarmsStale(new Date())) await browser.runtime.sendMessage({ type: REFRESH_MESSAGE });
}

/** Makes this page report its focus to the background, and wake the background if its alarms are out of date. */
export function connectPageToReminders(): void {
  function look(): void {
    announceFocus(!document.hidden && document.hasFocus());
    // A failure is harmless: the page works without the background, and tries again when it next gets focus.
    if (!document.hidden) wakeIfBehind().catch(() => undefined);
  }
  look();
  window.addEventListener('focus', look);
  window.addEventListener('blur', () => announceFocus(false));
  document.addEventListener('visibilitychange', look);
}
