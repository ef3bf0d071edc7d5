import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, finishedDaily, launch, storedDailies, TODAY } from './support';
import { choose, launchSavingTo, scratchFolder } from './support/files';
import { storedTallies, tallyOf, variedDailies } from './support/long-history';
import { card, flawsOfSection, openSyncSettings } from './support/sync-settings';

/** The copies in a Downloads folder, by path. */
function copiesIn(downloads) {
  const folder = join(downloads, 'Wordish');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return Object.fromEntries(
    names.map((name) => [join(folder, name), readFileSync(join(folder, name), 'utf8')]),
  );
}

const lastCopy = async (player) =>
  (await player.stored('sync:downloads-status'))['sync:downloads-status']?.findings?.copy;

async function bothFigures(player) {
  await player.act('daily');
  const daily = await player.figures();
  await player.act('practice');
  return [daily, await player.figures()];
}

test.each([
  // Past the 2 MB that Chromium allows an address elsewhere.
  ['chromium', 10_000],
  ['firefox', 410],
])('%s backs up by itself, and an empty profile gets the same figures from the file', async (make, days) => {
  const downloads = scratchFolder();
  const session = await launchSavingTo(make, downloads);
  const blank = await session.openBlank();
  await blank.store({
    ...storedDailies(variedDailies('2026-12-19', days)),
    ...storedTallies([tallyOf('aaaaaaaa')]),
    // A history this long would fill browser sync, and raise a notice.
    'sync:browser': { version: 1, isOn: false },
  });
  const player = await session.openNewTab();
  await player.openSettings('sync');
  await player.click('[data-carrier=downloads] [role=switch]');
  await player.closeView();
  await expect.poll(() => lastCopy(blank)).toMatchObject({ games: days + 7 });
  const [first] = Object.keys(copiesIn(downloads));

  // A week on, with no game open, the background saves today's win.
  await player.guess(answerOn(TODAY));
  await player.page.close();
  await session.stopWorker();
  await session.setNow('2026-12-27T13:00:00Z');
  await expect.poll(() => lastCopy(blank)).toMatchObject({ games: days + 8 });
  const copies = copiesIn(downloads);
  const second = first.replace(TODAY, '2026-12-27');
  expect(Object.keys(copies).sort()).toEqual([first, second]);

  const settings = await openSyncSettings(session);
  await card(settings, 'downloads').says('Last copy: Dec 27, 2026');
  await settings.closeView();
  const figures = await bothFigures(settings);
  expect({ dailiesPlayed: figures[0][0], practicePlayed: figures[1][0] }).toEqual({
    dailiesPlayed: days + 1,
    practicePlayed: 7,
  });
  await session.stop();

  const fresh = await launchSavingTo(make, downloads);
  await fresh.setNow('2026-12-27T14:00:00Z');
  const tab = await openSyncSettings(fresh);
  await tab.store(storedDailies([finishedDaily(TODAY, 1)]));
  await tab.click('[data-carrier=downloads] [role=switch]');
  expect(await card(tab, 'downloads').settled()).toBe('working');
  expect(copiesIn(downloads)).toEqual(expect.objectContaining(copies));
  expect(Object.keys(copiesIn(downloads))).toHaveLength(3);

  await choose(tab, second);
  await card(tab, 'backup').says('Added');
  await tab.closeView();
  expect(await bothFigures(tab)).toEqual(figures);
});

test.each(['chromium', 'firefox'])('%s keeps the last four copies, across a restart', async (make) => {
  const downloads = scratchFolder();
  const session = await launchSavingTo(make, downloads);
  const days = ['2026-12-21', '2026-12-22', '2026-12-23', '2026-12-24', '2026-12-25'];
  let settings;
  for (const [index, day] of days.entries()) {
    if (index === 1) await session.restart();
    if (index <= 1) settings = await openSyncSettings(session);
    await session.setNow(`${day}T12:00:00Z`);
    await settings.store(storedDailies([finishedDaily(day)]));
    if (index === 0) await settings.click('[data-carrier=downloads] [role=switch]');
    await card(settings, 'downloads').settled();
    await card(settings, 'downloads').press('Back up now');
    await card(settings, 'downloads').says(`wordish-${day}`);
  }
  expect(Object.keys(copiesIn(downloads)).map((path) => /\d{4}-\d\d-\d\d/.exec(path)[0])).toEqual(
    days.slice(1),
  );
});

test('beside a download manager, Settings names the real file, and a restore from it offers the backup again', async () => {
  const [downloads, manager] = [scratchFolder(), scratchFolder()];
  const manifest = { manifest_version: 3, name: 'Manager', version: '1', permissions: ['downloads'] };
  writeFileSync(
    join(manager, 'manifest.json'),
    JSON.stringify({ ...manifest, background: { service_worker: 'names.js' } }),
  );
  writeFileSync(
    join(manager, 'names.js'),
    'chrome.downloads.onDeterminingFilename.addListener((_, suggest) => suggest());',
  );
  const session = await launchSavingTo('chromium', downloads);
  await session.browser.installExtension(manager);
  const worker = await (
    await session.browser.waitForTarget((one) => one.url().endsWith('/names.js'))
  ).worker();
  await expect
    .poll(() => worker.evaluate(() => chrome.downloads.onDeterminingFilename.hasListeners()))
    .toBe(true);
  const settings = await openSyncSettings(session);
  await settings.store(storedDailies(dailiesUpTo(TODAY, 3)));
  await settings.click('[data-carrier=downloads] [role=switch]');
  await card(settings, 'downloads').says('download manager');
  expect(await card(settings, 'downloads').settled()).toBe('working');
  const [, path] = /as (\/.+\.json)/.exec(await card(settings, 'downloads').text());
  expect(dirname(path)).toBe(downloads);
  expect(JSON.parse(readFileSync(path, 'utf8')).dailies).toHaveLength(3);
  await session.stop();

  const tab = await (await launchSavingTo('chromium', downloads)).openPage('options.html?record');
  await choose(tab, path);
  await tab.act('confirm');
  await expect.poll(() => tab.text('[data-found]')).toMatch(/Added 3 dailies.*automatic backup is off/);
  expect(await tab.text('[data-found] .primary')).toBe('See statistics');
  await tab.clickText('Turn on');
  await expect.poll(() => lastCopy(tab)).toMatchObject({ games: 3 });
});

test('at 320 px the Sync section has no flaw', async () => {
  const settings = await openSyncSettings(await launch(), { viewport: { width: 320, height: 560 } });
  await settings.store(storedDailies(dailiesUpTo(TODAY, 7)));
  await card(settings, 'browser').says('Left to the browser');
  expect(await flawsOfSection(settings)).toEqual([]);
});
