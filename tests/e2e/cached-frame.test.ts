import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { dailiesUpTo, finishedDaily, storedDailies, storedSettings, TODAY } from './support';
import { frameOf, cachedFrameOf, launchWatched, onlyFrameOf } from './support/frames';
import { card, openBrowser, openSyncSettings } from './support/sync-settings';
import { boardsDaily, openVariant, storedBoards } from './support/variants';
import { makeFolder, startWebdavServer } from './support/webdav';

const solved = storedDailies(dailiesUpTo(TODAY, 6));
const localEntries = (player) => player.page.evaluate(() => JSON.stringify({ ...localStorage }));

/** A browser with no page open, and a frame cached. */
async function launchWithFrame(options, values = solved) {
  const session = await launchWatched(options, values);
  const blank = await session.openBlank();
  await session.first.page.close();
  await cachedFrameOf(() => session.openNewTab());

  /** The next page must draw afresh, and a later one show the same from a cached frame. */
  async function expectRenewed(shows, pageOptions = undefined) {
    const fresh = await frameOf(session.openNewTab(pageOptions));
    expect(fresh.isCached).toBe(false);
    expect(fresh.markup).toMatch(shows);
    expect((await cachedFrameOf(() => session.openNewTab(pageOptions))).markup).toMatch(shows);
  }
  return { session, blank, expectRenewed };
}

test.each(['chromium', 'firefox'])(
  'in %s the first frame is the settled page after a change of minute, theme, language, size or day',
  { timeout: 180_000 },
  async (make) => {
    const { session, blank, expectRenewed } = await launchWithFrame({ make });
    await session.setNow(`${TODAY}T16:47:00Z`);
    expect(await frameOf(session.openNewTab())).toMatchObject({
      isCached: true,
      text: expect.stringMatching(/4:47 PM Sunday.* 6-day streak .* next word in 7 h 13 min/),
    });

    // Each step keeps the settings before it, which browser sync would bring back anyway.
    const dark = { theme: 'dark' };
    await blank.store(storedSettings(dark));
    await expectRenewed(/^<html lang="en" data-theme="dark">(?!.*(data-tile="\w|data-answer)).*Show board/s);
    await blank.store(storedSettings({ ...dark, interfaceLanguage: 'de' }));
    await expectRenewed(/^<html lang="de" data-theme="dark">.*>16:4\d<.*Tageswort #354.*Raster zeigen/s);
    await expectRenewed(/data-rest/, { viewport: { width: 900, height: 720 } });
    await cachedFrameOf(() => session.openNewTab());
    await session.setNow('2026-12-21T00:00:00Z');
    await expectRenewed(/Tageswort #355(?!.*Raster zeigen).*Montag/s);
  },
);

test('so it is after a sync with no page open, and after an update', async () => {
  const patchManifest = (manifest) => (manifest.host_permissions = ['http://127.0.0.1/*']);
  const earlier = storedDailies(dailiesUpTo('2026-12-19', 5));
  const { session, blank, expectRenewed } = await launchWithFrame({ patchManifest }, earlier);
  const { url } = await makeFolder(await startWebdavServer());
  const settings = await openSyncSettings(session);
  await card(settings, 'webdav').connect(url);
  await settings.page.close();
  await cachedFrameOf(() => session.openNewTab());
  const sync = () =>
    blank.page.evaluate(() => chrome.runtime.sendMessage({ sync: 'webdav', reason: 'request' }));

  await sync();
  expect((await frameOf(session.openNewTab())).isCached, 'a sync that brings nothing').toBe(true);
  const other = await openBrowser('chromium', storedDailies([finishedDaily(TODAY)]));
  await other.webdav.connect(url);
  await sync();
  await expectRenewed(/data-rest.*6-day streak/s);
  expect(await localEntries(blank)).not.toContain('pässwörd');

  await session.stop();
  const path = join(session.extensionDir, 'manifest.json');
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), version: '99.0.0' }));
  await session.start();
  expect(await localEntries(await session.openBlank())).toContain('frame:newtab');
  await expectRenewed(/6-day streak/);
});

test('bookmarks are in the frame as text, are not stored, and a change to them is seen', async () => {
  const patchManifest = (manifest) => manifest.permissions.push('bookmarks');
  const { session, blank, expectRenewed } = await launchWithFrame({ patchManifest });
  const title = '<img src=x> Жалоба';
  await blank.page.evaluate(
    (name) => chrome.bookmarks.create({ parentId: '1', title: name, url: 'https://example.org/secret' }),
    title,
  );
  await expectRenewed(/href="https:\/\/example.org\/secret".*>&lt;img src=x&gt; Жалоба</s);
  expect(await localEntries(blank)).not.toMatch(/Жалоба|secret|img src/);
  await blank.page.evaluate(async () =>
    chrome.bookmarks.remove((await chrome.bookmarks.getChildren('1'))[0].id),
  );
  expect((await frameOf(session.openNewTab())).markup).not.toContain('data-bookmarks');
});

test('several boards come from a frame with their own styles, and a damaged frame is replaced', async () => {
  const boards = storedBoards(boardsDaily('boards-4', TODAY, ['tares', 1]));
  const session = await launchWatched({}, { ...solved, ...boards });
  await openVariant(session.first, 'boards-4');
  await cachedFrameOf(() => session.openNewTab());
  const picture = async (player) => (await player.page.$('main')).screenshot({ encoding: 'base64' });
  const held = await session.openPage('newtab.html#held');
  const before = await picture(held);
  await held.page.evaluate(() => window.release());
  await onlyFrameOf(held);
  expect((await picture(held)) === before).toBe(true);

  for (const damaged of [
    '{',
    (await held.page.evaluate(() => localStorage['frame:newtab'])).replace('Wordish', 'Wordfish'),
  ]) {
    await held.page.evaluate((value) => (localStorage['frame:newtab'] = value), damaged);
    expect((await frameOf(session.openNewTab())).isCached).toBe(false);
    await cachedFrameOf(() => session.openNewTab());
  }
});

test('neither idle tabs nor a page that opens from the frame write it again, and no backend can see it', async () => {
  const { session, blank } = await launchWithFrame({});
  await blank.page.evaluate(() => {
    window.writes = [];
    addEventListener('storage', ({ key }) => window.writes.push(key));
  });
  const idle = await session.openNewTab();
  await onlyFrameOf(idle);
  expect(await idle.has('link[rel=modulepreload]'), 'no code beyond the opening script').toBe(false);
  await session.setNow(`${TODAY}T13:30:00Z`);
  await idle.page.evaluate(() => dispatchEvent(new Event('focus')));
  await idle.store(storedSettings({ showCalendar: false }));
  await idle.page.waitForSelector('[data-day]', { hidden: true });
  await setTimeout(1000);
  expect(await blank.page.evaluate(() => window.writes)).toEqual([]);
  await cachedFrameOf(() => session.openNewTab());
  expect(await blank.page.evaluate(() => window.writes)).toEqual(['frame:newtab']);
  expect(JSON.stringify([await blank.stored(), await blank.stored(null, 'sync')])).not.toContain('data-tile');
});
