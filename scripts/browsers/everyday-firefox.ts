import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';
import { FIREFOX_ORIGIN, keepingPrefs } from './launch';
import type { Opened, Opening } from './opening';
import { waitFor } from './wait';

const STARTING_SECONDS = 60;
const SERVER_FILE = 'WebDriverBiDiServer.json';

const linesOf = (path: string): string[] => (existsSync(path) ? readFileSync(path, 'utf8').split('\n') : []);
const prefIn = (line: string): string | undefined => /^user_pref\("([^"]+)"/.exec(line)?.[1];

function writePrefs(profile: string, extensionDir: string): void {
  const forced = join(profile, 'user.js');
  const saved = join(profile, 'prefs.js');
  // Firefox saves what was forced on it, so a profile that Puppeteer once set up would stay a test browser.
  const old = new Set(linesOf(forced).flatMap((line) => prefIn(line) ?? []));
  const kept = linesOf(saved).filter((line) => !old.has(prefIn(line) ?? ''));
  if (old.size > 0) writeFileSync(saved, kept.join('\n'));

  const prefs = {
    ...keepingPrefs(extensionDir),
    'remote.prefs.recommended': false,
    'browser.shell.checkDefaultBrowser': false,
    // The first-run pages would cover the game.
    'browser.aboutwelcome.enabled': false,
    'browser.preonboarding.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
  };
  const lines = Object.entries(prefs).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(forced, lines.join(''));
}

/** Firefox takes one session at a time, and is itself again once that ends. */
export async function connectToFirefox(profile: string, hasExited = () => false): Promise<Browser> {
  const port = await waitFor(async () => {
    if (hasExited())
      throw new Error(`Firefox closed at once. Is another window using the profile ${profile}?`);
    return /"ws_port":\s*(\d+)/.exec(linesOf(join(profile, SERVER_FILE)).join(''))?.[1];
  }, STARTING_SECONDS);
  if (!port) throw new Error(`Firefox did not start within ${STARTING_SECONDS} seconds.`);
  const browserWSEndpoint = `ws://127.0.0.1:${port}/session`;
  return puppeteer.connect({ protocol: 'webDriverBiDi', browserWSEndpoint, defaultViewport: null });
}

export async function openFirefox({ program, extensionDir, profile, args }: Opening): Promise<Opened> {
  writePrefs(profile, extensionDir);
  rmSync(join(profile, SERVER_FILE), { force: true });
  const words = [
    '--profile',
    profile,
    '--no-remote',
    '--remote-debugging-port=0',
    '--remote-allow-system-access',
  ];
  const waits = process.platform === 'win32' ? ['--wait-for-browser'] : [];
  // In a group of its own, it does not get the Ctrl+C that is meant for this script.
  const firefox = spawn(program, [...words, ...waits, ...args, 'about:blank'], {
    stdio: 'ignore',
    detached: true,
  });
  const closed = once(firefox, 'exit');
  try {
    const browser = await connectToFirefox(profile, () => firefox.exitCode !== null);
    await browser.installExtension(extensionDir);
    const page = (await browser.pages())[0] ?? (await browser.newPage());
    // Firefox loads the page but never reports it.
    await page.goto(`${FIREFOX_ORIGIN}/newtab.html`, { timeout: 1000 }).catch(() => undefined);
    await browser.disconnect();
  } catch (error) {
    firefox.kill();
    throw error;
  }
  async function close(): Promise<void> {
    await connectToFirefox(profile).then(
      (browser) => browser.close(),
      () => firefox.kill(),
    );
    await closed;
  }
  return { closed, close };
}
