import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer, { type CDPSession } from 'puppeteer-core';
import { ROOT_ARGS } from './launch';
import type { Opened, Opening } from './opening';
import { waitFor } from './wait';

const LOADING_SECONDS = 8;

/** An unpacked extension's id is the start of its key's hash, written in the letters a to p. */
export function idOf(extensionDir: string): string {
  const { key } = JSON.parse(readFileSync(join(extensionDir, 'manifest.json'), 'utf8'));
  const digits = createHash('sha256').update(Buffer.from(key, 'base64')).digest('hex').slice(0, 32);
  return digits.replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 16)));
}

/** Returns a note if it had to be installed in the way that forgets permissions. */
async function ensureLoaded(devtools: CDPSession, extensionDir: string): Promise<string | undefined> {
  const origin = `chrome-extension://${idOf(extensionDir)}/`;
  const isRunning = async (): Promise<boolean> =>
    (await devtools.send('Target.getTargets')).targetInfos.some(({ url }) => url.startsWith(origin));
  if (await waitFor(isRunning, LOADING_SECONDS)) return undefined;
  // Google's own builds ignore --load-extension from version 137, and by then have this command.
  await devtools.send('Extensions.loadUnpacked', { path: extensionDir });
  return (
    'This browser will forget the permissions that you give Wordish. To keep them, open chrome://extensions, ' +
    `switch on Developer mode, choose "Load unpacked" and pick ${extensionDir}. Once is enough.`
  );
}

export async function openChromium({ program, extensionDir, profile, args }: Opening): Promise<Opened> {
  // It would go on running the background script of an earlier build.
  rmSync(join(profile, 'Default', 'Service Worker'), { recursive: true, force: true });
  const browser = await puppeteer.launch({
    executablePath: program,
    pipe: true,
    ignoreDefaultArgs: true,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
    // Attached to nothing, pages and the worker live as they do anywhere.
    targetFilter: (target) => target.type() === 'browser',
    waitForInitialPage: false,
    args: [
      ...ROOT_ARGS,
      `--user-data-dir=${profile}`,
      '--no-first-run',
      '--no-default-browser-check',
      `--load-extension=${extensionDir}`,
      '--enable-unsafe-extension-debugging',
      ...args,
      '--remote-debugging-pipe',
      'about:blank',
    ],
  });
  const closed = new Promise((done) => browser.once('disconnected', done));
  const devtools = await browser.target().createCDPSession();
  try {
    const note = await ensureLoaded(devtools, extensionDir);
    const { targetInfos } = await devtools.send('Target.getTargets');
    await devtools.send('Target.createTarget', { url: 'chrome://newtab' });
    const blank = targetInfos.find(({ type, url }) => type === 'page' && url === 'about:blank');
    if (blank) await devtools.send('Target.closeTarget', { targetId: blank.targetId });
    return { closed, close: () => browser.close(), note };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
