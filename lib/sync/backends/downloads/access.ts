import { browser, type Browser } from 'wxt/browser';
import { transact } from '../../../storage/transaction';
import { statusItem } from '../../status/state';
import { downloadsConfig } from './config';

const PERMISSION: Browser.permissions.Permissions = { permissions: ['downloads'] };

export function hasDownloadsAccess(): Promise<boolean> {
  return browser.permissions.contains(PERMISSION);
}

/** Call this in a click handler before any `await`, or the browser refuses to show its prompt. */
export function requestDownloadsAccess(): Promise<boolean> {
  return browser.permissions.request(PERMISSION);
}

/** The background script listens for the grant, because the browser's prompt may close the popup that asked. */
export function onDownloadsAccess(listener: () => void): void {
  browser.permissions.onAdded.addListener(
    ({ permissions }) => permissions?.includes('downloads') && listener(),
  );
}

/** Switching off gives the permission back. The files stay. */
export async function switchBackups(isOn: boolean): Promise<void> {
  await transact(async (storage) => {
    const item = statusItem('downloads');
    const status = await storage.get(item);
    storage.set(downloadsConfig.setupItem, { ...(await storage.get(downloadsConfig.setupItem)), isOn });
    if (status && !isOn) storage.set(item, { ...status, failures: 0, failingSince: undefined });
  });
  // This fails if an administrator's policy granted the permission.
  if (!isOn) await browser.permissions.remove(PERMISSION).catch(() => false);
}
