import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerOn, launch, storedDailies, storedSettings, TODAY } from '../e2e/support';
import { violationsOn } from '../e2e/support/axe';
import { choose, launchSavingTo, scratchFolder } from '../e2e/support/files';
import { storedTallies, tallyOf, variedDailies } from '../e2e/support/long-history';
import { overflowing } from '../e2e/support/overflow';
import { guessOnBoards, openVariant } from '../e2e/support/variants';
import { hostSite, storedOffline, visit } from './support';

const DESKTOP = { width: 1280, height: 720 };

async function exportFrom(player, folder) {
  const file = join(folder, `wordish-${TODAY}.json`);
  await player.openSettings('sync');
  await player.click('[data-carrier=backup] .buttons button');
  await expect
    .poll(() => existsSync(file) && statSync(file).size > 0 && JSON.parse(readFileSync(file, 'utf8')))
    .toBeTruthy();
  await player.closeView();
  return file;
}

async function importInto(player, file) {
  await player.openSettings('sync');
  await choose(player, file);
  await expect.poll(player.status).toContain('Added');
  await player.closeView();
}

test('a backup goes from the page to the extension and back, with equal figures', async () => {
  const [pageFolder, extensionFolder] = [scratchFolder(), scratchFolder()];
  const page = await visit(await launchSavingTo('chromium', pageFolder), (await hostSite()).address);
  await page.guess('tares', answerOn(TODAY));
  const extension = await (await launchSavingTo('chromium', extensionFolder)).openNewTab();
  await importInto(extension, await exportFrom(page, pageFolder));
  expect(await extension.figures()).toEqual([1, 100, 1, 1]);
  expect(await page.figures()).toEqual([1, 100, 1, 1]);

  await extension.store({
    ...storedDailies(variedDailies('2026-12-19', 410)),
    ...storedTallies([tallyOf('aaaaaaaa')]),
    ...storedSettings({ discreet: true }),
  });
  await expect.poll(() => extension.figures()).toEqual([411, 95, 11, 19]);
  await importInto(page, await exportFrom(extension, extensionFolder));
  await expect.poll(() => page.figures()).toEqual([411, 95, 11, 19]);
  await page.reload();
  // Discreet came with the backup, but the page has no rest page to show.
  expect(await page.answer()).toBe(answerOn(TODAY));
  for (const player of [page, extension]) await player.act('practice');
  await expect.poll(() => page.figures()).toContain(7);
  expect(await page.figures()).toEqual(await extension.figures());
});

test.each(['chromium', 'firefox'])(
  'in %s tabs follow one another, and a win entered in both counts once',
  async (make) => {
    const { address } = await hostSite();
    const session = await launch({ make });
    const first = await visit(session, address, { viewport: DESKTOP });
    const second = await visit(session, address, { viewport: DESKTOP });
    await second.guess('tares');
    await second.type(answerOn(TODAY));
    await expect.poll(first.rows).toEqual(['tares', answerOn(TODAY)]);
    const enter = () => dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    await Promise.all([first, second].map(({ page }) => page.evaluate(enter)));
    await expect.poll(second.answer).toBe(answerOn(TODAY));
    await expect.poll(first.rows).toEqual(['tares', answerOn(TODAY)]);
    expect(await second.figures()).toEqual([1, 100, 1, 1]);
  },
);

test('every view fits a phone and passes axe, and only one line speaks of the extension', async () => {
  const player = await visit(await launch(), (await hostSite()).address);
  const mentions = [];
  async function check(name) {
    expect(await violationsOn(player), name).toEqual([]);
    expect(await player.page.evaluate(overflowing), name).toEqual([]);
    const words = /[^.]*(extension|remind|badge|sync|online storage|new tab|popup|toolbar)[^.]*/gi;
    mentions.push(...((await player.text('#app')).match(words) ?? []));
  }
  await check('welcome');
  await player.guess('tares', answerOn(TODAY));
  await player.page.waitForSelector('[data-answer]');
  for (const view of ['help', 'stats', 'more', 'share-options']) {
    await player.open(view);
    await check(view);
    await player.closeView();
  }
  await player.open('settings');
  for (const section of await player.page.$$('[data-section]')) {
    await section.click();
    await check('settings');
  }
  await player.closeView();
  for (const mode of ['boards-8', 'evasive']) {
    await openVariant(player, mode);
    await guessOnBoards(player, 'tares');
    await check(mode);
  }
  expect(mentions).toEqual([expect.stringContaining('The Wordish browser extension adds')]);
});

test('it can be installed, asks to keep its storage, and colours the browser’s bars like its theme', async () => {
  const player = await visit(await launch(), (await hostSite()).address);
  await player.page.evaluate(() => (navigator.storage.persist = async () => (window.hasAsked = true)));
  await player.guess('tares');
  await storedOffline(player);
  expect(await player.page.evaluate(() => window.hasAsked)).toBe(true);
  const devtools = await player.page.createCDPSession();
  expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });

  await player.openSettings('look');
  await player.clickText('Dark');
  await expect
    .poll(() => player.page.$eval('[name=theme-color]', (meta) => meta.content))
    .toBe('rgb(21, 23, 26)');

  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 47, bottom: 34 } });
  for (const part of ['#app', 'dialog']) {
    const box = await player.page.$eval(part, (element) => element.getBoundingClientRect().toJSON());
    expect(box, part).toMatchObject({ top: 47, bottom: 664 - 34 });
  }
});

test('the archive and the statistics open in a browser whose language is no valid tag', async () => {
  const player = await visit(await launch(), (await hostSite()).address, { language: 'C' });
  await player.guess(answerOn(TODAY));
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
  await player.open('more');
  await player.act('archive');
  await player.page.waitForSelector('dialog [data-day]');
});

test('over plain http from another computer, the page says what it needs', async () => {
  const { address } = await hostSite();
  const session = await launch({
    launch: { args: ['--host-resolver-rules=MAP insecure.test 127.0.0.1', '--no-proxy-server'] },
  });
  const page = await session.browser.newPage();
  await page.goto(address.replace('127.0.0.1', 'insecure.test'));
  await expect.poll(() => page.$eval('#app', (root) => root.textContent)).toContain('https://');
});
