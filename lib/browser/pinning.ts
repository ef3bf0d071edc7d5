import { browser } from 'wxt/browser';

/** Whether the extension's button is missing from the toolbar. It is false if the browser cannot tell. */
export async function isUnpinned(): Promise<boolean> {
  const settings = await browser.action?.getUserSettings?.().catch(() => undefined);
  return settings?.isOnToolbar === false;
}

/** Not every browser has an event for pinning, so the listener is also called whenever the page gets focus. */
export function onPinChange(listener: () => void): void {
  browser.action?.onUserSettingsChanged?.addListener(listener);
  window.addEventListener('focus', listener);
}
