import { describe, expect, test } from 'vitest';
import {
  answerOn,
  dailiesUpTo,
  finishedDaily,
  launch,
  storedDailies,
  storedSettings,
  TODAY,
} from './support';
import { storedTallies, tallyOf } from './support/long-history';
import {
  card,
  flawsOfSection,
  handedOver,
  launchWithLoopback,
  openSyncSettings,
} from './support/sync-settings';
import { ABSENT_SERVERS, LOGIN, makeFolder, serve, SERVERS } from './support/webdav';

if (ABSENT_SERVERS.length > 0)
  console.info(`WebDAV is not tested against ${ABSENT_SERVERS.join(', ')}. Source .ci/webdav to add them.`);

const MAKES = ['chromium', 'firefox'];
const datesIn = async (folder) => JSON.parse(await folder.read()).dailies.map((game) => game.date);

async function openBrowser(make, values) {
  const session = await launchWithLoopback(make);
  const settings = await openSyncSettings(session);
  await settings.store(values);
  return { session, settings, webdav: card(settings, 'webdav') };
}

describe.each(SERVERS)('$name', ({ start }) => {
  test('joins Chromium with Firefox, and tells each fault in both', async () => {
    const server = await start();
    const folder = await makeFolder(server);
    const week = dailiesUpTo('2026-12-19', 6);
    const chromium = await openBrowser('chromium', {
      ...storedDailies(week.filter((_, index) => index % 2 === 0)),
      ...storedSettings({ keyboard: 'dvorak' }),
    });
    const firefox = await openBrowser('firefox', {
      ...storedDailies(week.filter((_, index) => index % 2 === 1)),
      ...storedTallies([tallyOf('firefox1')]),
    });

    for (const { webdav } of [chromium, firefox]) {
      expect(await webdav.connect(folder.url, { ...LOGIN, password: 'wrong' })).toBe('failing');
      await webdav.says('refused the user name or password');
      expect(await webdav.connect(`${server}missing/`)).toBe('failing');
      await webdav.says('folder does not exist');
      expect(await webdav.connect(folder.url)).toBe('working');
    }
    expect(await datesIn(folder)).toEqual(week.map((game) => game.date));

    // A win reaches the server with no one asking.
    const inFirefox = await firefox.session.openNewTab();
    await inFirefox.guess('crane', answerOn(TODAY));
    await expect.poll(async () => JSON.parse(await folder.read()).dailies[6]?.endedAt).toBeDefined();
    await chromium.webdav.syncNow();
    const inChromium = await chromium.session.openNewTab();
    expect(await inChromium.rows()).toEqual(['crane', answerOn(TODAY)]);
    for (const player of [inChromium, inFirefox]) {
      expect(await player.figures()).toEqual([7, 100, 7, 7]);
      expect(await player.stored(['settings', 'tally:firefox1'])).toMatchObject({
        settings: { fields: { keyboard: { value: 'dvorak' } } },
        'tally:firefox1': tallyOf('firefox1'),
      });
    }

    // A rewrite would undo the indentation.
    const indented = JSON.stringify(JSON.parse(await folder.read()), null, 1);
    await folder.write(indented);
    for (const { webdav } of [chromium, firefox]) expect(await webdav.syncNow()).toBe('working');
    expect(await folder.read()).toBe(indented);
    for (const copy of [indented, JSON.stringify(await inChromium.stored(null, 'sync'))]) {
      expect(copy).not.toMatch(/player|127\.0\.0\.1|pässw/);
    }

    const garbled = indented.replace('},', '}');
    await folder.write(garbled);
    for (const { webdav } of [chromium, firefox]) {
      expect(await webdav.syncNow()).toBe('failing');
      await webdav.says('is damaged');
    }
    expect(await folder.read()).toBe(garbled);
    await firefox.webdav.press('Replace the file');
    expect(await firefox.webdav.settled()).toBe('working');
    expect(await datesIn(folder)).toHaveLength(7);
    expect(await folder.read(/wordish-replaced-[\d-]+\.json/.exec(await firefox.webdav.text())[0])).toBe(
      garbled,
    );

    const origins = () =>
      firefox.settings.page.evaluate(async () =>
        (await chrome.permissions.getAll()).origins.filter((origin) => origin.startsWith('http')),
      );
    expect(await origins()).toEqual(['http://127.0.0.1/*']);
    await firefox.webdav.press('Disconnect');
    await expect.poll(origins).toEqual([]);
  });
});

test.each(MAKES)('%s tells a redirect, a login page, a full disk and a server that is gone', async (make) => {
  const seen = [];
  const server = await serve((request, response) => {
    seen.push(request.url);
    if (request.url.startsWith('/moved/')) return response.writeHead(302, { Location: '/elsewhere/' }).end();
    if (request.url === '/signed/wordish.json')
      return response.writeHead(302, { Location: '/elsewhere/' }).end();
    if (request.url.startsWith('/login/'))
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html><form></form>');
    request
      .resume()
      .on('end', () =>
        response.writeHead({ GET: 404, PROPFIND: 207, PUT: 507, DELETE: 404 }[request.method]).end(),
      );
  });
  const { webdav } = await openBrowser(make, storedDailies([finishedDaily(TODAY)]));
  for (const [path, message] of Object.entries({
    moved: 'Enter the folder’s final WebDAV address',
    signed: 'Set the server to send files itself',
    login: 'sent a web page',
    full: 'disk is full',
  })) {
    await webdav.connect(server.url + path);
    await webdav.says(message);
  }
  expect(seen).not.toContain('/elsewhere/');
  server.stop();
  await webdav.syncNow();
  await webdav.says('could not be reached');
});

test('Firefox asks for consent, and reaches a plain http server after the go-ahead', async () => {
  const folder = await makeFolder(await SERVERS[0].start());
  // Firefox resolves this name to loopback, but treats it as any other host.
  const extraPrefsFirefox = {
    'network.dns.localDomains': 'nas.test',
    'network.proxy.type': 0,
    'extensions.webextOptionalPermissionPrompts': false,
  };
  const settings = await openSyncSettings(await launch({ make: 'firefox', launch: { extraPrefsFirefox } }));
  expect(await card(settings, 'webdav').connect(folder.url.replace('127.0.0.1', 'nas.test'))).toBe('working');
  expect(await settings.page.evaluate(() => chrome.permissions.getAll())).toMatchObject({
    origins: ['http://nas.test/*'],
    data_collection: ['authenticationInfo', 'technicalAndInteraction'],
  });
});

test('the popup hands setting up to a tab, where it works by keyboard at 320 px', async () => {
  const folder = await makeFolder(await SERVERS[0].start());
  const session = await launchWithLoopback('chromium');
  const popup = await session.openPopup();
  await popup.open('settings');
  const tab = await handedOver(session, () => popup.clickText('Set up WebDAV'));
  await tab.page.setViewport({ width: 320, height: 560 });
  await tab.until(() => document.activeElement.name === 'address');
  expect(await flawsOfSection(tab)).toEqual([]);

  for (const [text, key] of [
    [folder.url, 'Tab'],
    [LOGIN.user, 'Tab'],
    [LOGIN.password, 'Enter'],
  ]) {
    await tab.page.keyboard.sendCharacter(text);
    await tab.press(key);
  }
  await card(tab, 'webdav').says('Last synced');
  expect(await tab.text(':focus')).toBe('Edit');
  expect(await flawsOfSection(tab)).toEqual([]);

  // With no page open and the worker stopped, the half-hourly alarm brings in a game.
  await tab.page.close();
  const blank = await session.openBlank();
  await session.stopWorker();
  await folder.write(
    JSON.stringify({ format: 'wordish-backup', version: 1, dailies: [finishedDaily(TODAY)] }),
  );
  await session.setNow(`${TODAY}T12:40:00Z`);
  await expect.poll(() => blank.stored(`daily:en:${TODAY}`)).toEqual(storedDailies([finishedDaily(TODAY)]));
});
