import { mkdirSync } from 'node:fs';
import { openChromium } from './everyday-chromium';
import { openFirefox } from './everyday-firefox';
import { getBrowser, type Make } from './find';
import type { Opened } from './opening';

/**
 * Opens a browser for a person, on Wordish's new tab. It is driven only to load the extension: the settings of
 * a test browser break popups, file pickers and permissions.
 */
export async function openEveryday(
  make: Make,
  extensionDir: string,
  profile: string,
  args: string[] = [],
): Promise<Opened> {
  mkdirSync(profile, { recursive: true });
  const open = make === 'firefox' ? openFirefox : openChromium;
  return open({ program: await getBrowser(make), extensionDir, profile, args });
}
