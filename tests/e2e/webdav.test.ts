import { expect, test } from 'vitest';
import { finishedDaily, launch, storedDailies, TODAY } from './support';
import {
  card,
  flawsOfSection,
  handedOver,
  launchWithLoopback,
  openBrowser,
  openSyncSettings,
} from './support/sync-settings';
import { LOGIN, LOGIN_HEADERS, makeFolder, serve, startWebdavServer } from './support/webdav';

const MAKES = ['chromium', 'firefox'];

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
  const folder = await makeFolder(await startWebdavServer());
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
  const folder = await makeFolder(await startWebdavServer());
  const session = await launchWithLoopback('chromium');
  const popup = await session.openPopup();
  await popup.openSettings('sync');
  const tab = await handedOver(session, () => popup.clickText('Set up online storage'));
  await tab.page.setViewport({ width: 320, height: 560 });
  await tab.until(() => document.activeElement.name === 'provider');
  expect(await flawsOfSection(tab)).toEqual([]);
  await tab.press('End');
  await tab.press('Tab');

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

test('the game tells once of a server that is down for three days, and at once of a refused password', async () => {
  let status = 503;
  const server = await serve((request, response) => response.writeHead(status).end());
  const session = await launchWithLoopback('chromium');
  const settings = await openSyncSettings(session);
  const webdav = card(settings, 'webdav');
  expect(await webdav.connect(server.url)).toBe('failing');
  const game = await session.openNewTab();
  const notice = () => game.text('[data-advice]');
  async function failOn(day) {
    await session.setNow(`${day}T13:00:00Z`);
    const lastTry = async () => (await game.stored('sync:webdav-status'))['sync:webdav-status'].lastError.at;
    await expect.poll(lastTry).toBeGreaterThan(Date.parse(day));
  }

  await failOn('2026-12-22');
  expect(await notice()).toBe('');
  await failOn('2026-12-23');
  await expect.poll(notice).toContain('Sync with your online storage has been failing since Dec 20, 2026.');
  await game.clickText('Details');
  await game.until(() => document.activeElement.dataset.carrier === 'webdav');
  await game.closeView();
  await game.clickText('Dismiss');
  await expect.poll(notice).toBe('');
  await failOn('2026-12-30');
  expect(await notice()).toBe('');

  status = 401;
  await failOn('2026-12-31');
  await expect
    .poll(notice)
    .toContain('Sync with your online storage has stopped. The server refused the user name or password.');
  await webdav.press('Disconnect');
  await expect.poll(notice).toBe('');
});

test.each(MAKES)(
  'a page that opens in %s shows the daily that another browser has just finished',
  async (make) => {
    const folder = await makeFolder(await startWebdavServer());
    const { session, settings, webdav } = await openBrowser(make, {});
    expect(await webdav.connect(folder.url)).toBe('working');
    await settings.page.close();
    const daily = finishedDaily(TODAY);
    await folder.write(JSON.stringify({ format: 'wordish-backup', version: 1, dailies: [daily] }));
    // The half-hourly alarm is still far off.
    await session.setNow(`${TODAY}T12:05:00Z`);
    const player = await session.openNewTab();
    await expect.poll(() => player.rows()).toEqual(daily.guesses);
  },
);

test('a Nextcloud under a path is found from the address of its web page', async () => {
  const server = await startWebdavServer();
  const headers = LOGIN_HEADERS;
  for (const path of ['cloud/', 'cloud/remote.php/', 'cloud/remote.php/webdav/'])
    await fetch(server + path, { method: 'MKCOL', headers });
  const { webdav } = await openBrowser('chromium', storedDailies([finishedDaily(TODAY)]));
  const page = `${server}cloud/apps/files/files?dir=/Photos`;
  expect(await webdav.connect(page, { ...LOGIN, provider: 'nextcloud' })).toBe('working');
  const file = await fetch(`${server}cloud/remote.php/webdav/Wordish/wordish.json`, { headers });
  expect((await file.json()).dailies).toEqual([finishedDaily(TODAY)]);
});
