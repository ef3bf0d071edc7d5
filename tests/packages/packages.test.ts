import { execFile } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { LANGUAGE_CODES } from '../../lib/game/language';
import { version } from '../../package.json';
import { answerOn, launch, npmRun, ROOT, TODAY } from '../e2e/support';
import { card, openSyncSettings } from '../e2e/support/sync-settings';
import { tourViews, variedHistory } from '../e2e/support/views';

const scratch = mkdtempSync(join(tmpdir(), 'wordish-packages-'));
const zipOf = (name, root = ROOT) => `${root}/.output/wordish-${version}-${name}.zip`;
const filesOf = (zip) => Object.entries(unzipSync(readFileSync(zip))).filter(([path]) => !path.endsWith('/'));
const manifestOf = (name) => JSON.parse(Buffer.from(new Map(filesOf(zipOf(name))).get('manifest.json')));

function unpack(name) {
  const folder = mkdtempSync(join(scratch, name));
  for (const [path, bytes] of filesOf(zipOf(name))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

beforeAll(() => npmRun('zip'), 300_000);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each(['chrome', 'chrome-popup-only', 'firefox', 'firefox-popup-only'])(
  '%s asks for little, and holds no key',
  (name) => {
    const manifest = manifestOf(name);
    expect(manifest).toMatchObject({
      manifest_version: 3,
      permissions: ['storage', 'unlimitedStorage', 'alarms', 'notifications'],
    });
    expect(['key', 'host_permissions', 'content_scripts'].filter((field) => field in manifest)).toEqual([]);
    expect('chrome_url_overrides' in manifest).toBe(!name.endsWith('popup-only'));
    expect(manifest.optional_permissions.includes('bookmarks')).toBe(!name.endsWith('popup-only'));
    expect(manifest.incognito).toBe(name.startsWith('firefox') ? 'not_allowed' : undefined);
    expect('gecko_android' in (manifest.browser_specific_settings ?? {})).toBe(name.startsWith('firefox'));
  },
);

test.each(['chrome', 'firefox-popup-only'])('%s describes itself in each language', (name) => {
  const descriptions = filesOf(zipOf(name))
    .filter(([path]) => path.startsWith('_locales/'))
    .map(([, bytes]) => JSON.parse(Buffer.from(bytes)).description.message);
  expect(manifestOf(name)).toMatchObject({
    name: '__MSG_name__',
    description: '__MSG_description__',
    default_locale: 'en',
  });
  expect(new Set(descriptions).size).toBe(LANGUAGE_CODES.length);
  expect(descriptions.some((words) => words.includes('new tab'))).toBe(name === 'chrome');
});

test.each([
  ['chrome-and-edge', ['chrome']],
  ['firefox', ['firefox', 'sources']],
  ['firefox-popup-only', ['firefox-popup-only', 'sources']],
])(
  'the submission for %s has its packages, a logo, and a description in each of their languages',
  (store, builds) => {
    const folder = `${ROOT}/.output/submission/${store}`;
    for (const build of builds)
      expect(readFileSync(join(folder, basename(zipOf(build)))).equals(readFileSync(zipOf(build)))).toBe(
        true,
      );
    expect(readdirSync(`${folder}/pictures`)).toContain('logo-300x300.png');

    const locales = filesOf(zipOf(builds[0])).flatMap(([path]) => /^_locales\/(\w+)/.exec(path)?.[1] ?? []);
    const texts = locales.map((locale) => readFileSync(`${folder}/descriptions/${locale}.txt`, 'utf8'));
    expect(new Set(texts).size).toBe(LANGUAGE_CODES.length);
    for (const words of texts) {
      // Edge's least.
      expect(words.length).toBeGreaterThanOrEqual(250);
      expect(words).not.toContain('undefined');
      expect(words.includes('Firefox'), 'names Firefox').toBe(store.startsWith('firefox'));
    }
    const showsNewTab = readdirSync(`${folder}/pictures`).some((name) => name.includes('new-tab'));
    expect(showsNewTab).toBe(store !== 'firefox-popup-only');
  },
);

test.each([
  ['chrome-and-edge', 'chrome', 'Limited Use', /Edge|Firefox/],
  ['chrome-and-edge', 'edge', 'Microsoft Edge', /Chrome|Google|Firefox|Mozilla/],
  ['firefox', 'firefox', 'technicalAndInteraction', /Chrome|Edge/],
])('the pages in %s for %s say "%s", and name no other browser', (store, browser, statement, others) => {
  const [policy, notes] = ['privacy', 'reviewer-notes'].map((page) =>
    readFileSync(`${ROOT}/.output/submission/${store}/${page}-${browser}.txt`, 'utf8').replace(/\s+/g, ' '),
  );
  expect(policy + notes).toContain(statement);
  expect(policy + notes).not.toMatch(others);
  expect(notes).toContain('rclone serve webdav');
  expect(notes).not.toContain('{build}');
  const { permissions, optional_permissions } = manifestOf(browser === 'edge' ? 'chrome' : browser);
  for (const name of [...permissions, ...optional_permissions]) expect(policy).toContain(`\`${name}\``);
});

test('the packages keep to their size limits', async () => {
  expect((await npmRun('sizes')).stdout.trim().split('\n')).toHaveLength(4);
});

test('the opening script, and no other, starts with the hint to compile all of it', () => {
  const hinted = filesOf(zipOf('chrome'))
    .filter(([, bytes]) => Buffer.from(bytes).toString().startsWith('//# allFunctionsCalledOnLoad\n'))
    .map(([path]) => path);
  expect(hinted).toEqual([expect.stringMatching(/^chunks\/main-/)]);
});

test.each(['firefox', 'firefox-popup-only'])('web-ext lint finds no error in %s', async (name) => {
  const words = [
    `${ROOT}/node_modules/web-ext/bin/web-ext.js`,
    'lint',
    '--output=json',
    `--source-dir=${unpack(name)}`,
  ];
  const { stdout } = await promisify(execFile)(process.execPath, words, {
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  }).catch((failure) => failure);
  expect(JSON.parse(stdout).errors).toEqual([]);
});

test('the source archive rebuilds to the same files', async () => {
  const source = unpack('sources');
  symlinkSync(`${ROOT}/node_modules`, join(source, 'node_modules'), 'junction');
  await npmRun('postinstall', source);
  await npmRun('zip', source);
  for (const name of ['firefox', 'firefox-popup-only']) {
    const [shipped, rebuilt] = [ROOT, source].map((root) => new Map(filesOf(zipOf(name, root))));
    expect([...rebuilt.keys()].sort()).toEqual([...shipped.keys()].sort());
    expect(
      [...shipped]
        .filter(([path, bytes]) => Buffer.compare(bytes, rebuilt.get(path)) !== 0)
        .map(([path]) => path),
    ).toEqual([]);
  }
});

test('the Chrome package, unpacked elsewhere and untouched, plays a game', async () => {
  const player = await (await launch({ build: unpack('chrome'), now: null })).openNewTab();
  await player.act('practice');
  await player.guess('xylyl');
  const { answer } = (await player.stored('practice:en:5'))['practice:en:5'];
  await player.guess(answer);
  await expect.poll(player.answer).toBe(answer);
});

test.each(['chromium', 'firefox'])('%s shows the credits with their accents', async (make) => {
  const session = await launch({ make, build: unpack(make === 'firefox' ? 'firefox' : 'chrome') });
  const { page } = await session.openBlank();
  const shown = await page.evaluate(async () => {
    const frame = document.body.appendChild(
      Object.assign(document.createElement('iframe'), { src: '/licences/README.txt' }),
    );
    await new Promise((resolve) => (frame.onload = resolve));
    return frame.contentDocument.body.textContent;
  });
  expect(shown).toContain('Göran');
});

test('a store package sends plain http to no public address, whether it is typed in or was stored', async () => {
  const settings = await openSyncSettings(await launch({ build: unpack('chrome') }));
  await settings.clickText('Set up online storage');
  await (await settings.page.waitForSelector('[name=provider]')).select('other');
  await settings.click('[name=address]');
  await settings.enter('http://dav.test/');
  await expect.poll(settings.status).toContain('Plain http works only within a private network');
  await settings.clickText('Cancel');
  await settings.store({
    'sync:webdav': { version: 1, folder: 'http://dav.test/', user: 'me', password: 'pw' },
  });
  await card(settings, 'webdav').says(
    'only within a private network. Choose Edit and enter an https address.',
  );
});

test('the popup-only edition plays, and leaves the new tab and its settings alone', async () => {
  const session = await launch({ build: unpack('chrome-popup-only') });
  const tab = await session.browser.newPage();
  await tab.goto('chrome://newtab').catch(() => {});
  expect(await tab.evaluate(() => location.protocol)).not.toBe('chrome-extension:');

  const popup = await session.openPopup();
  await popup.guess(answerOn(TODAY));
  await expect.poll(popup.answer).toBe(answerOn(TODAY));
  await popup.openSettings('look');
  expect(await popup.text('dialog h3')).toBe('Look');
});

test('a whole visit makes no network request', async () => {
  const log = join(scratch, 'net-log.json');
  const session = await launch({ build: unpack('chrome'), launch: { args: [`--log-net-log=${log}`] } });
  const tab = await session.openNewTab();
  await tab.store(variedHistory());
  await tourViews(tab, () => {});
  await tourViews(await session.openPopup(), () => {});
  // One request of the test's own, to a server of its own, shows that the log would have caught any other.
  const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const probe = `http://127.0.0.1:${server.address().port}/probe`;
  await tab.page.evaluate((url) => fetch(url).catch(() => {}), probe);
  await session.stop();

  const requests = JSON.parse(readFileSync(log, 'utf8')).events.filter(
    ({ params }) => params?.initiator === session.origin,
  );
  expect([...new Set(requests.map(({ params }) => params.url))]).toEqual([probe]);
});
