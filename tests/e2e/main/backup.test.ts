import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerOn, finishedDaily, launch, storedDailies, TODAY, unfinishedDaily } from '../support';
import { choose, launchSavingTo, scratchFolder } from '../support/files';
import { storedTallies, tallyOf, variedDailies } from '../support/long-history';
import { card, flawsOfSection, handedOver, openSyncSettings } from '../support/sync-settings';

async function openPopupSettings(session) {
  const popup = await session.openPopup();
  await popup.openSettings('sync');
  return popup;
}

test.each([
  ['chromium', 3650],
  ['firefox', 410],
])('%s exports from the popup, and imports from it into an empty profile', async (make, days) => {
  const folder = scratchFolder();
  const file = join(folder, `wordish-${TODAY}.json`);
  const session = await launchSavingTo(make, folder);
  const history = {
    ...storedDailies(variedDailies('2026-12-19', days)),
    ...storedTallies([tallyOf('aaaaaaaa')]),
  };
  const blank = await session.openBlank();
  // Or browser sync would bring the history back by itself.
  const syncOff = { 'sync:browser': { version: 1, isOn: false } };
  await blank.store({ ...history, ...syncOff });

  await (await openPopupSettings(session)).click('[data-carrier=backup] .buttons button');
  await expect
    .poll(
      () =>
        existsSync(file) && statSync(file).size > 0 && JSON.parse(readFileSync(file, 'utf8')).dailies.length,
    )
    .toBe(days);

  await blank.page.evaluate((keys) => chrome.storage.local.remove(keys), Object.keys(history));
  const popup = await openPopupSettings(session);
  const tab = await handedOver(session, () =>
    popup.click('[data-carrier=backup] .buttons button:nth-child(2)'),
  );
  const backup = card(tab, 'backup');
  await expect.poll(() => tab.text(':focus')).toBe('Import');
  await choose(tab, file);
  await backup.says(`Added ${days.toLocaleString('en-US')} dailies and 7 practice games.`);
  expect(await tab.stored(Object.keys(history))).toEqual(history);
  await choose(tab, file);
  await backup.says('nothing new');
  await tab.closeView();
  expect(await tab.figures()).toEqual([days, 95, 10, 19]);
});

test('an import keeps today’s win, names what it leaves out, and reads a cut file', async () => {
  const file = join(scratchFolder(), 'edited.json');
  const session = await launch();
  const player = await session.openNewTab();
  await player.guess(answerOn(TODAY));
  const dailies = [
    finishedDaily('2026-12-19'),
    unfinishedDaily(TODAY),
    finishedDaily('2026-12-01', 2, { date: '<b>then</b>' }),
  ];
  const text = JSON.stringify({ format: 'wordish-backup', version: 1, dailies }, null, 4).replaceAll(
    '\n',
    '\r\n',
  );

  const tab = await openSyncSettings(session, { viewport: { width: 320, height: 560 } });
  const backup = card(tab, 'backup');
  writeFileSync(file, text.slice(0, 30));
  const [chooser] = await Promise.all([tab.page.waitForFileChooser(), backup.press('Import')]);
  await chooser.accept([file]);
  await backup.says('That file is cut short before its first entry. Nothing was changed.');
  expect(await tab.stored('daily:en:2026-12-19')).toEqual({});

  writeFileSync(file, text.slice(0, -30));
  await choose(tab, file);
  await backup.says('read up to its last whole entry. Added 1 daily.');

  writeFileSync(file, `\ufeff${text}`, 'utf16le');
  await choose(tab, file);
  await backup.says('Daily <b>then</b>: “date” is missing or not valid.');
  expect(await flawsOfSection(tab)).toEqual([]);

  await player.page.bringToFront();
  expect(await player.rows()).toEqual([answerOn(TODAY)]);
  expect(await player.figures()).toEqual([2, 100, 2, 2]);
});
