import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { getBrowser, type Make } from './find';

export interface Launched {
  browser: Browser;
  /** Of the extension's pages, with no slash at the end. */
  origin: string;
}

// Firefox would give the pages a new random origin in each profile.
const FIREFOX_UUID = '7a0d1c52-3b6e-4f19-9c84-5e2f6b8d0a31';
export const FIREFOX_ORIGIN = `moz-extension://${FIREFOX_UUID}`;

/** Chromium refuses to start as root with its sandbox on. */
export const ROOT_ARGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

async function launchChromium(extensionDir: string, options: LaunchOptions): Promise<Launched> {
  const args = [...ROOT_ARGS, '--enable-unsafe-extension-debugging', ...(options.args ?? [])];
  const browser = await puppeteer.launch({ ...options, args, pipe: true, enableExtensions: true });
  return { browser, origin: `chrome-extension://${await installInto(browser, extensionDir)}` };
}

/** What lets a Firefox profile keep the extension's data from one start to the next. */
export function keepingPrefs(extensionDir: string): Record<string, unknown> {
  const manifest = JSON.parse(readFileSync(join(extensionDir, 'manifest.json'), 'utf8'));
  return {
    'extensions.webextensions.uuids': JSON.stringify({
      [manifest.browser_specific_settings.gecko.id]: FIREFOX_UUID,
    }),
    // These keep the games and the origin even if the add-on is removed from the profile.
    'extensions.webextensions.keepStorageOnUninstall': true,
    'extensions.webextensions.keepUuidOnUninstall': true,
  };
}

async function launchFirefox(extensionDir: string, options: LaunchOptions): Promise<Launched> {
  const browser = await puppeteer.launch({
    ...options,
    browser: 'firefox',
    args: ['--remote-allow-system-access', ...(options.args ?? [])],
    extraPrefsFirefox: { ...keepingPrefs(extensionDir), ...options.extraPrefsFirefox },
  });
  await installInto(browser, extensionDir);
  return { browser, origin: FIREFOX_ORIGIN };
}

async function installInto(browser: Browser, extensionDir: string): Promise<string> {
  try {
    return (await browser.installExtension(extensionDir)).id;
  } catch (error) {
    await browser.close();
    throw error;
  }
}

/** Starts a test browser with the unpacked extension loaded. */
export async function launchWith(
  make: Make,
  extensionDir: string,
  options: LaunchOptions = {},
): Promise<Launched> {
  const launch = make === 'firefox' ? launchFirefox : launchChromium;
  return launch(extensionDir, { executablePath: await getBrowser(make), ...options });
}
