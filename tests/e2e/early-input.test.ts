import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch } from './support';
import { cachedFrameOf, launchWatched } from './support/frames';
import { threeDailies } from './support/today';

/** Opens a new tab that shows its cached frame, and loads the app only when `release` is called. */
async function openHeld(session) {
  const player = await session.openPage('newtab.html#held');
  await player.until(() => window.release);
  return player;
}

async function release(player) {
  await player.page.evaluate(() => window.release());
  await player.until(() => document.querySelector('#app').__vue_app__);
}

test.each(['chromium', 'firefox'])(
  'in %s keys typed on a cached frame count, its buttons do nothing, and nothing moves when the app mounts',
  async (make) => {
    const session = await launchWatched({ make }, threeDailies());
    await cachedFrameOf(() => session.openNewTab());
    const boxes = ({ page }) =>
      page.$$eval('#app *', (all) => all.map((element) => JSON.stringify(element.getBoundingClientRect())));

    const leaving = await openHeld(session);
    await leaving.click('[data-daily="daily:de"]');
    await leaving.enter('tares');
    const before = await boxes(leaving);
    await release(leaving);
    expect(await boxes(leaving)).toEqual(before);
    expect(await leaving.rows()).toEqual([]);
    expect(await leaving.has('[data-daily="daily:en"][aria-current]')).toBe(true);

    const playing = await openHeld(session);
    await playing.click('[data-key=h]');
    await playing.enter('tares');
    await playing.type('lo');
    expect(await playing.rows()).toEqual([]);
    await release(playing);
    await expect.poll(playing.rows).toEqual(['tares', 'lo']);
  },
);

test('a link on a cached frame works, even if the app loads while it is pressed', async () => {
  const patchManifest = (manifest) => manifest.permissions.push('bookmarks');
  const session = await launchWatched({ patchManifest }, threeDailies());
  const url = 'http://127.0.0.1/bookmarked';
  await session.first.page.evaluate(
    (url) => chrome.bookmarks.create({ parentId: '1', title: 'Site', url }),
    url,
  );
  await cachedFrameOf(() => session.openNewTab());
  const { page } = await openHeld(session);
  await page.evaluate(() =>
    navigation.addEventListener('navigate', (event) => {
      window.followed = event.destination.url;
      event.preventDefault();
    }),
  );
  await page.hover('a.bookmark');
  await page.mouse.down();
  await page.evaluate(() => window.release());
  // The links' code is the last thing that the app loads before it mounts.
  await page.waitForSelector('link[href*=SiteLinks][rel=stylesheet]');
  await page.evaluate(() => new Promise((done) => setTimeout(done, 300)));
  await page.mouse.up();
  await expect.poll(() => page.evaluate(() => window.followed)).toBe(url);
});

test('letters typed before the popup’s app has run still count', async () => {
  const session = await launch();
  const typeEarly = () => {
    window.wasEmpty = !document.querySelector('[data-board]');
    for (const key of 'cra')
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  };
  writeFileSync(join(session.extensionDir, 'type.js'), `(${typeEarly})();`);
  const path = join(session.extensionDir, 'popup.html');
  writeFileSync(path, readFileSync(path, 'utf8').replace('<body>', '<body><script src="/type.js"></script>'));
  const popup = await session.openPopup();
  expect(await popup.page.evaluate(() => window.wasEmpty)).toBe(true);
  await expect.poll(popup.rows).toEqual(['cra']);
});
