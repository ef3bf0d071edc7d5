import { browser, type Browser } from 'wxt/browser';
import { transact } from '../../../storage/transaction';
import { statusItem } from '../../status/state';
import { hostPattern } from './address';
import { accountItem, type Account } from './config';

type Access = Browser.permissions.Permissions & { data_collection?: string[] };

/** The permission for the folder's host. In Firefox it includes consent to send the data that the manifest declares. */
function accessTo(folder: string): Access {
  const gecko = browser.runtime.getManifest().browser_specific_settings?.gecko;
  const consent: string[] | undefined = gecko?.data_collection_permissions?.optional;
  return { origins: [hostPattern(folder)], ...(consent?.length && { data_collection: consent }) };
}

/** Call this in a click handler before any `await`, or the browser refuses to show its prompt. */
export function requestAccess(folder: string): Promise<boolean> {
  return browser.permissions.request(accessTo(folder));
}

export function hasAccess(folder: string): Promise<boolean> {
  return browser.permissions.contains(accessTo(folder));
}

/** Stores the account or, given none, forgets it. Access that is no longer needed is given back. */
export async function saveAccount(account: Account | undefined): Promise<void> {
  const status = statusItem('webdav');
  const old = await transact(async (storage) => {
    const stored = await storage.get(accountItem);
    if (account) storage.set(accountItem, { ...stored, ...account });
    else storage.remove(accountItem);
    storage.remove(status);
    return stored;
  });
  if (!old || (account && hostPattern(account.folder) === hostPattern(old.folder))) return;
  const unneeded = account ? { origins: [hostPattern(old.folder)] } : accessTo(old.folder);
  // This fails if an administrator's policy granted the permission.
  await browser.permissions.remove(unneeded).catch(() => false);
}
