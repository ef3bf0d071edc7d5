import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support';
import { launchWithLoopback } from './support/sync-settings';
import { LOGIN, makeFolder, startWebdavServer } from './support/webdav';

const RELEASES = ['1.0.0', '1.1.0', '1.2.0'];
const DAILY_KEY = /^(daily|boards-\d):[a-z]{2}:\d{4}-\d\d-\d\d$/;

const bytesOf = (release, name) => readFileSync(`${ROOT}/tests/fixtures/released/${release}/${name}.json`);
const fixture = (release, name) => JSON.parse(bytesOf(release, name).toString());

/**
 * Starts a browser whose storage holds these values before today's background first runs, as after a real update.
 * The extension is installed under the release's version number and with no background, and is then updated in place.
 */
async function launchUpdated(make, release, values, area) {
  let manifest;
  const session = await launchWithLoopback(make, {
    // The release showed its figures at ten in the morning.
    now: `${fixture(release, 'figures').date}T12:00:00Z`,
    patchManifest(earlier) {
      // No test can click Chromium's permission prompt, so the WebDAV host is granted beforehand.
      if (make === 'chromium') earlier.host_permissions = ['http://127.0.0.1/*'];
      manifest = JSON.stringify(earlier);
      earlier.version = release;
      delete earlier.background;
    },
  });
  const blank = await session.openBlank();
  await blank.store(values, area);
  await blank.page.close();
  writeFileSync(join(session.extensionDir, 'manifest.json'), manifest);
  await session.browser.installExtension(session.extensionDir);
  return session;
}

/** The stored WebDAV account of the release, moved to a folder on loopback. */
const accountAt = (release, folder) => ({
  'sync:webdav': { ...fixture(release, 'local')['sync:webdav'], ...LOGIN, folder: folder.url },
});

/** The stored dailies by key, less the version of their format, which a migration may raise. */
function dailiesIn(stored) {
  const dailies = Object.entries(stored).filter(([key]) => DAILY_KEY.test(key));
  return Object.fromEntries(dailies.map(([key, game]) => [key, { ...game, version: undefined }]));
}

/** Chooses each track in the open Statistics view in turn, and reads its figures. */
function figuresByTrack(player) {
  return player.page.evaluate(async () => {
    const dialog = document.querySelector('dialog');
    const menu = dialog.querySelector('[name=track]');
    const numberIn = (parent, selector) => Number(parent.querySelector(selector).textContent);
    const tracks = {};
    for (const { value } of [...(menu?.options ?? [])]) {
      Object.assign(menu, { value }).dispatchEvent(new Event('change'));
      // Vue has drawn the chosen track by the next task.
      await new Promise((resolve) => setTimeout(resolve));
      const bars = [...dialog.querySelectorAll('li:has(> .bar)')];
      tracks[value] = {
        played: numberIn(dialog, '[data-stat=played]'),
        winRate: numberIn(dialog, '[data-stat=win-rate]'),
        currentStreak: numberIn(dialog, '[data-stat=current-streak]'),
        maxStreak: numberIn(dialog, '[data-stat=max-streak]'),
        distribution: Object.fromEntries(
          bars.map((bar) => [numberIn(bar, '.guesses'), numberIn(bar, '.bar')]),
        ),
      };
    }
    return tracks;
  });
}

/** The bars that have wins. Releases differ in how many empty ones they draw for the evasive mode. */
function withoutEmptyBars(tracks) {
  return Object.fromEntries(
    Object.entries(tracks).map(([track, figures]) => {
      const bars = Object.entries(figures.distribution).filter(([, wins]) => wins > 0);
      return [track, { ...figures, distribution: Object.fromEntries(bars) }];
    }),
  );
}

async function expectWhole(session, release) {
  const local = fixture(release, 'local');
  const { date, tracks } = fixture(release, 'figures');
  const player = await session.openNewTab();
  await expect.poll(async () => dailiesIn(await player.stored())).toEqual(dailiesIn(local));
  await expect.poll(async () => (await player.rows())[0]).toBe(local[`daily:en:${date}`].guesses[0]);
  // Each release was set to the AZERTY keyboard.
  await expect.poll(() => player.page.$eval('[data-key]', (key) => key.dataset.key)).toBe('a');

  await player.open('stats');
  await expect
    .poll(async () => withoutEmptyBars(await figuresByTrack(player)))
    .toEqual(withoutEmptyBars(tracks));

  // Damage can also be found by the background, which has read everything once it has synced with the browser.
  await expect
    .poll(async () => (await player.stored('sync:browser-status'))['sync:browser-status']?.lastSuccessAt)
    .toBeGreaterThan(local['sync:browser-status'].lastSuccessAt);
  const keys = Object.keys(await player.stored());
  expect(keys.filter((key) => key.startsWith('set-aside:'))).toEqual([]);
  expect(keys).not.toContain('damage-notice');
  expect(await player.text()).not.toMatch(/damaged|newer version/);
}

async function expectProfileOpens(make, release) {
  // The folder is empty, so whatever is shown comes from the profile.
  const folder = await makeFolder(await startWebdavServer());
  const values = { ...fixture(release, 'local'), ...accountAt(release, folder) };
  await expectWhole(await launchUpdated(make, release, values, 'local'), release);
}

describe.each(RELEASES)('what %s wrote opens whole, with the figures that it showed', (release) => {
  test('its profile', () => expectProfileOpens('chromium', release));

  test('its sync account', async () => {
    await expectWhole(await launchUpdated('chromium', release, fixture(release, 'sync'), 'sync'), release);
  });

  test('its WebDAV file', async () => {
    const folder = await makeFolder(await startWebdavServer());
    await folder.write(bytesOf(release, 'wordish'));
    await expectWhole(await launchUpdated('chromium', release, accountAt(release, folder), 'local'), release);
  });
});

test('the profile of 1.2.0 opens whole in Firefox too', () => expectProfileOpens('firefox', '1.2.0'));
