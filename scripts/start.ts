import { mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'wxt';
import { chooseMake } from './browsers/choose';
import { launchWith } from './browsers/launch';
import { runCommand } from './command';

runCommand(async () => {
  const { values } = parseArgs({ options: { firefox: { type: 'boolean', default: false } } });
  const make = await chooseMake(values.firefox);
  const target = make === 'firefox' ? 'firefox' : 'chrome';
  await build({ browser: target });

  const userDataDir = resolve('.profiles', make);
  mkdirSync(userDataDir, { recursive: true });
  // Chromium would go on running the background script of an earlier build.
  rmSync(join(userDataDir, 'Default', 'Service Worker'), { recursive: true, force: true });

  const { browser, origin } = await launchWith(make, resolve(`.output/${target}-mv3`), {
    headless: false,
    defaultViewport: null,
    userDataDir,
    handleSIGINT: false,
    ignoreDefaultArgs: ['--enable-automation', '--disable-sync'],
  });
  // Puppeteer's own handler kills the browser, which could lose the last writes.
  process.once('SIGINT', () => void browser.close());

  const page = (await browser.pages())[0] ?? (await browser.newPage());
  const opened = page.goto(make === 'firefox' ? `${origin}/newtab.html` : 'chrome://newtab');
  // Firefox loads the page but never reports it.
  opened.catch(() => undefined);
  console.log(`Wordish is open, with its profile in ${userDataDir}. Close the browser to stop.`);
  await new Promise((stop) => browser.once('disconnected', stop));
});
