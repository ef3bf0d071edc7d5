import { findBrowser, type Make } from './find';

/** The browser for a person to play in: Firefox on request or if it is the only one here. */
export async function chooseMake(wantsFirefox: boolean): Promise<Make> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error(
      'There is no display to open a browser on. Use a desktop, or put xvfb-run before the command.',
    );
  }
  if (wantsFirefox) return 'firefox';
  return !(await findBrowser('chromium')) && (await findBrowser('firefox')) ? 'firefox' : 'chromium';
}
