import { browser } from 'wxt/browser';

/** Whether the toolbar button is out of sight. False where the browser cannot tell. */
export async function isUnpinned(): Promise<boolean> {
  const settings = await browser.action?.getUserSettings?.().catch(() => undefined);
  return settings?.isOnToolbar === false;
}

/** Only Chrome and Edge tell of it, from version 130. Elsewhere the page asks again when it gets focus. */
export function onPinChange(listener: () => void): void {
  browser.action?.onUserSettingsChanged?.addListener(listener);
  window.addEventListener('focus', listener);
}
