import { browser, type Browser } from 'wxt/browser';

export interface Site {
  url: string;
  name: string;
}

const PERMISSION: Browser.permissions.Permissions = { permissions: ['topSites'] };
const SITES_SHOWN = 8;

/** The permission is the setting, so the choice holds even when the browser's prompt closes the popup. */
export function allowTopSites(isAllowed: boolean): Promise<boolean> {
  return isAllowed ? browser.permissions.request(PERMISSION) : browser.permissions.remove(PERMISSION);
}

export function onPermissionChange(listener: () => void): void {
  browser.permissions.onAdded.addListener(listener);
  browser.permissions.onRemoved.addListener(listener);
}

/** Undefined while the player has not allowed it. */
export async function readTopSites(): Promise<Site[] | undefined> {
  // Until it is first allowed the API is missing, which spares an opening page the question.
  if (!browser.topSites || !(await browser.permissions.contains(PERMISSION))) return undefined;
  return (await browser.topSites.get())
    .filter(({ url }) => /^https?:\/\//.test(url) && URL.canParse(url))
    .slice(0, SITES_SHOWN)
    .map(({ url, title }) => ({ url, name: title?.trim() || new URL(url).hostname.replace(/^www\./, '') }));
}
