import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { chatOf, longChat, NUMBER, shareOf, STATISTICS } from '../unit/import/samples';
import { answerOn, launch, ROOT, TODAY } from './support';
import { violationsOn } from './support/axe';
import { choose, scratchFolder } from './support/files';
import { confirm, figuresShown, openImport, paste } from './support/records';
import { watch } from './support/reminders';
import { localSyncBackend, stopWhenCommitted } from './support/sync-backend';
import { card, handedOver, launchWithLoopback, openSyncSettings } from './support/sync-settings';
import { makeFolder, startWebdavServer } from './support/webdav';

const sees = (player, selector, words) => expect.poll(() => player.text(selector)).toContain(words);
const valueOf = (player, selector) => player.page.$eval(selector, (field) => field.value);

test('typed figures carry a streak through a win, and into other browsers by sync and WebDAV', async () => {
  const backend = localSyncBackend();
  const laptop = await launchWithLoopback('chromium', { launch: backend });
  const tab = await laptop.openNewTab();
  await tab.act('played-before');
  await tab.act('type-figures');
  await tab.page.waitForSelector('[name=played]:focus');
  for (const figure of [389, 120, 120, 1, 19, 100, 150, 90]) {
    await tab.type(String(figure));
    await tab.press('Tab');
  }
  await tab.enter('30');
  await sees(tab, 'form', 'Played: it cannot be less than the bars, which add up to 390.');
  await sees(tab, 'form', 'When was your last win?');
  expect(await tab.has('[name=played][aria-invalid=true]:focus')).toBe(true);
  expect(await violationsOn(tab)).toEqual([]);
  await tab.page.locator('[name=played]').fill('400');
  await tab.clickText('Yesterday');
  await sees(tab, '[data-outlook]', '400 played, a current streak of 120');
  expect(await tab.stored('settings')).toEqual({});
  await confirm(tab);
  await tab.closeView();
  await expect.poll(() => figuresShown(tab, 'aside')).toEqual([400, 98, 120, 120]);
  expect(await tab.text('aside [data-includes]')).toBe('Includes your record from Wordle.');
  const toolbar = await watch(laptop);
  await toolbar.sees({ title: expect.stringContaining('120-day streak') });

  await tab.page.bringToFront();
  await tab.guess(answerOn(TODAY));
  await expect.poll(() => figuresShown(tab, 'aside')).toEqual([401, 98, 121, 121]);
  await toolbar.sees({ title: 'Wordish #354 is finished · 121-day streak' });
  await tab.open('stats');
  await tab.click('dialog [role=switch]');
  await expect.poll(() => figuresShown(tab)).toEqual([1, 100, 1, 1]);

  const folder = await makeFolder(await startWebdavServer());
  const settings = await openSyncSettings(laptop);
  expect(await card(settings, 'webdav').connect(folder.url)).toBe('working');
  await expect
    .poll(async () => Object.keys(await tab.stored(null, 'sync')))
    .toEqual(['daily:en:2026-q4', 'record:en:wordle']);
  await stopWhenCommitted(laptop, settings);

  const atWork = await (await launch({ launch: backend })).openNewTab();
  await expect.poll(() => figuresShown(atWork, 'aside')).toEqual([401, 98, 121, 121]);
  const inFirefox = await openSyncSettings(await launchWithLoopback('firefox'));
  expect(await card(inFirefox, 'webdav').connect(folder.url)).toBe('working');
  await inFirefox.closeView();
  await expect.poll(() => inFirefox.figures()).toEqual([401, 98, 121, 121]);
});

test.each(['chromium', 'firefox'])('in %s, every other route works from the popup', async (make) => {
  const session = await launch({ make });
  const popup = await session.openPopup();
  await openImport(popup);
  await paste(popup, 'Good morning');
  await sees(popup, 'dialog [role=status]', 'It looks for shared results');

  await paste(popup, JSON.stringify(JSON.stringify(STATISTICS)));
  await sees(popup, 'form', 'When was your last win?');
  await popup.clickText('Today');
  await confirm(popup);
  await popup.clickText('See statistics');
  await expect.poll(() => figuresShown(popup)).toEqual([400, 98, 120, 150]);

  await popup.act('import');
  await paste(popup, [3, 2, 1].map((age) => shareOf(NUMBER - age, 4)).join('\n'));
  await sees(popup, '[data-outlook]', 'already covers these dates');
  await popup.act('replace-record');
  await popup.act('undo-record');
  await sees(popup, '[data-records]', '400 played');

  const tab = await handedOver(session, () => popup.act('choose-file'), '[name=record]');
  const zip = join(scratchFolder(), 'WhatsApp Chat.zip');
  const chat = chatOf(
    ...[1, 2].map((age) => ['<i>Zoë</i>', shareOf(NUMBER - age, 3)]),
    ...[1, 1].map((age) => ['Quentin', shareOf(NUMBER - age, 0)]),
    ['Quentin', shareOf(354, 5, 'Wordish #')],
  );
  writeFileSync(zip, zipSync({ '_chat.txt': strToU8(chat), 'photo.jpg': new Uint8Array(9) }));
  await choose(tab, zip);
  await sees(tab, '[data-friends] tbody', '<i>Zoë</i>21003.021Quentin10–00');
  expect(await tab.has('[data-action=confirm]')).toBe(false);
  await tab.page.select('[name=sender]', '<i>Zoë</i>');
  await sees(tab, '[data-found]', '2 Wordle results, from Dec 18, 2026 to Dec 19, 2026.');
  expect(await violationsOn(tab)).toEqual([]);
  await tab.act('replace-record');
  await sees(tab, '[data-outcome]', 'Replaced your record');
  await tab.click('[data-friends] [value=Wordish]');
  await sees(tab, '[data-friends] tbody', 'Quentin11005.010');
  await tab.act('copy-table');
  await sees(tab, '[data-friends] [role=status]', 'Copied');
  const kept = [
    await tab.stored(),
    await tab.stored(null, 'sync'),
    await tab.page.evaluate(() => ({ ...localStorage })),
  ];
  expect(JSON.stringify(kept)).not.toMatch(/Zoë|Quentin/);

  await tab.act('correct-record');
  await tab.page.locator('[name=played]').fill('4');
  await confirm(tab);
  await tab.act('remove-record');
  await tab.page.waitForSelector('[data-records]', { hidden: true });
  await tab.act('undo-record');
  await tab.clickText('See statistics');
  await expect.poll(() => figuresShown(tab)).toEqual([4, 50, 2, 2]);

  // Too long for the box, so it is held beside it.
  await tab.act('import');
  await paste(tab, longChat(3000));
  await sees(tab, '[data-found]', 'Results from 5 senders.');
  expect(await valueOf(tab, '[name=record]')).toBe('');

  // This backup's record was saved later than any here.
  const backup = readFileSync(`${ROOT}/tests/fixtures/v1.3/backup.json`, 'utf8').replace(
    '1797760100000',
    '1797800000000',
  );
  await tab.page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'wordish.json'));
    document.querySelector('dialog h2').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, backup);
  await sees(tab, '[data-found]', 'A Wordish backup, with 0 dailies');
  await tab.act('confirm');
  await sees(tab, '[data-found]', 'Updated 2 records from other games.');
  await tab.closeView();
  await tab.guess(answerOn(TODAY));
  await expect.poll(() => tab.figures()).toEqual([401, 98, 121, 150]);
});
