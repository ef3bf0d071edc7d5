import { browser } from 'wxt/browser';

/**
 * The web edition is an ordinary page, with no background script, toolbar button or permissions. The benchmarks load
 * this file in Node, where `env` does not exist.
 */
export const isWeb = import.meta.env?.BROWSER === 'web';

export function isAndroid(): boolean {
  return navigator.userAgent.includes('Android');
}

/** It is false in the popup-only and web editions, and on Android, where an extension cannot take over the new tab. */
export function hasNewTab(): boolean {
  return 'chrome_url_overrides' in browser.runtime.getManifest() && !isAndroid();
}

export function versionNumber(): string {
  return browser.runtime.getManifest().version;
}
