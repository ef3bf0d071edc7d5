import { flushPromises, mount } from '@vue/test-utils';
import { createPinia } from 'pinia';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import SyncSettings from '@/components/settings/sync/SyncSettings.vue';

const { local } = fakeBrowser.storage;
const account = { version: 1, folder: 'https://dav.test/a/', user: 'me', password: 'secret' };
const failing = (cause, detail = undefined) => ({
  version: 1,
  failures: 1,
  lastSuccessAt: 1e12,
  lastError: { at: 2e12, cause, detail },
});
let request, sendMessage, getManifest;

beforeEach(() => {
  vi.restoreAllMocks();
  request = vi.spyOn(fakeBrowser.permissions, 'request').mockResolvedValue(true);
  sendMessage = vi.spyOn(fakeBrowser.runtime, 'sendMessage').mockResolvedValue(true);
  getManifest = vi.spyOn(fakeBrowser.runtime, 'getManifest').mockReturnValue({});
});

async function open(values = {}) {
  await local.set(values);
  const page = mount(SyncSettings, { global: { plugins: [createPinia()] }, attachTo: document.body });
  onTestFinished(() => page.unmount());
  await flushPromises();
  const button = (label) =>
    page.findAll('[data-carrier=webdav] button').find((one) => one.text().startsWith(label));
  async function fill(fields) {
    await button('Set up').trigger('click');
    for (const [name, value] of Object.entries({ provider: 'other', ...fields }))
      await page.get(`[name=${name}]`).setValue(value);
  }
  async function submit() {
    await page.get('form').trigger('submit');
    await flushPromises();
  }
  return { page, button, fill, submit, textOf: (backend) => page.get(`[data-carrier=${backend}]`).text() };
}

test('browser sync is on by default, says what it needs, and can be switched off', async () => {
  const { page, textOf } = await open();
  expect(textOf('browser')).toMatch(/signed in.*one make of browser/);
  expect(page.get('[role=switch]').element.checked).toBe(true);
  expect({
    requests: request.mock.calls,
    messages: sendMessage.mock.calls,
    stored: await local.get(null),
  }).toEqual({ requests: [], messages: [], stored: {} });
  await page.get('[role=switch]').setValue(false);
  await expect.poll(() => local.get(null)).toEqual({ 'sync:browser': { version: 1, isOn: false } });
  await expect.poll(() => page.get('[data-sync-state]').attributes('data-sync-state')).toBe('off');
});

test('a backend shows its state, its last success and its last error', async () => {
  const { textOf } = await open({ 'sync:webdav': account, 'sync:webdav-status': failing('disk-full') });
  expect(textOf('webdav')).toMatch(/Not syncing.*disk is full.*Last tried: .*2033.*Last synced: .*2001/);
  expect(textOf('webdav')).not.toContain('secret');
  await local.set({ 'sync:webdav-status': { ...failing('disk-full'), failures: 0 } });
  await expect.poll(() => textOf('webdav')).toMatch(/On.*Last error, .*2033.*disk is full/);
});

test('browser sync claims no success, since it cannot see whether the browser is signed in', async () => {
  const { page, textOf } = await open({
    'sync:browser-status': { version: 1, failures: 0, lastSuccessAt: 1e12 },
  });
  expect(page.get('[data-carrier=browser] [role=status]').text()).toBe('Left to the browser');
  expect(textOf('browser')).not.toContain('2001');
  expect(page.get('[data-carrier=browser] > .note:not(.explanation)').text()).toContain('cannot check');
});

test('a refused password says how long Wordish waits, and only while it does', async () => {
  const refused = { ...failing('wrong-password'), retryAt: Date.parse('2033-05-18T09:33:00Z') };
  const { textOf } = await open({ 'sync:webdav': account, 'sync:webdav-status': refused });
  expect(textOf('webdav')).toMatch(/waits six hours.*Next try: May 18, 2033, 9:33/);
  await local.set({ 'sync:webdav-status': { ...refused, failures: 0 } });
  await expect.poll(() => textOf('webdav')).not.toMatch(/six hours|Next try/);
});

test('the list of providers leaves out pCloud, which has no app passwords', async () => {
  const { page, button } = await open();
  await button('Set up').trigger('click');
  expect(page.findAll('option').map(({ element }) => element.value)).toEqual([
    'koofr',
    'nextcloud',
    'fastmail',
    'other',
  ]);
});

test('the player is told of a full quota and of newer data', async () => {
  const findings = { thinned: 400, omitted: 0, newer: 1 };
  const { textOf } = await open({ 'sync:browser-status': { version: 1, failures: 0, findings } });
  expect(textOf('browser')).toMatch(/only the result of 400 old dailies.*newer Wordish/);
  expect(textOf('browser')).not.toContain('no room');
});

test('connecting asks for the one host within the click, then stores the account and syncs', async () => {
  const { page, fill } = await open();
  await fill({ address: 'dav.test/a', user: ' me ', password: 'secret' });
  page.get('form').element.dispatchEvent(new Event('submit'));
  expect(request.mock.calls).toEqual([[{ origins: ['https://dav.test/*'] }]]);
  await expect.poll(() => sendMessage.mock.calls).toEqual([[{ sync: 'webdav', reason: 'request' }]]);
  expect(await local.get(null)).toEqual({ 'sync:webdav': account });
});

test('Firefox is also asked for the consent that the manifest declares', async () => {
  const gecko = { data_collection_permissions: { optional: ['authenticationInfo'] } };
  getManifest.mockReturnValue({ browser_specific_settings: { gecko } });
  const { fill, submit } = await open();
  await fill({ address: 'dav.test' });
  await submit();
  expect(request).toHaveBeenCalledWith({
    origins: ['https://dav.test/*'],
    data_collection: ['authenticationInfo'],
  });
});

test('nothing is stored if access is refused', async () => {
  request.mockResolvedValue(false);
  const { fill, submit, textOf } = await open();
  await fill({ address: 'dav.test' });
  await submit();
  expect(textOf('webdav')).toContain('did not grant access');
  expect(await local.get(null)).toEqual({});
});

test('plain http needs a go-ahead for that server', async () => {
  const { page, fill, submit, textOf } = await open();
  await fill({ address: 'http://one.test/' });
  await page.get('form [role=switch]').setValue(true);
  await page.get('[name=address]').setValue('http://two.test/');
  await submit();
  expect(textOf('webdav')).toContain('not encrypted');
  expect(request).not.toHaveBeenCalled();
  await page.get('form [role=switch]').setValue(true);
  await submit();
  expect(request).toHaveBeenCalledWith({ origins: ['http://two.test/*'] });
});

test('replacing the server’s file is offered only for an unreadable one', async () => {
  const { button } = await open({ 'sync:webdav': account, 'sync:webdav-status': failing('newer') });
  expect(button('Replace')).toBeUndefined();
  await local.set({ 'sync:webdav-status': failing('unreadable', 'foreign') });
  await flushPromises();
  await button('Replace').trigger('click');
  expect(sendMessage).toHaveBeenCalledWith({ sync: 'webdav', reason: 'replace' });
});

test('Koofr needs only a login, links to where one is made, and says what it found', async () => {
  const { page, button, submit, textOf } = await open();
  await button('Set up').trigger('click');
  expect(page.findAll('form input').map((input) => input.attributes('name'))).toEqual(['user', 'password']);
  expect(page.findAll('form a').map((link) => link.text())).toEqual([
    'Make a free account',
    'Get an app password',
  ]);
  await submit();
  expect(textOf('webdav')).toContain('Fill in both');
  expect(request.mock.calls).toEqual([]);

  await page.get('[name=user]').setValue('me@mail.test');
  await page.get('[name=password]').setValue('pasted ');
  await submit();
  await expect
    .poll(() => local.get(null))
    .toMatchObject({
      'sync:webdav': { folder: 'https://app.koofr.net/dav/Koofr/Wordish/', password: 'pasted' },
    });
  const findings = { firstFound: { all: 300, added: 212 } };
  await local.set({ 'sync:webdav-status': { version: 1, failures: 0, lastSuccessAt: 1e12, findings } });
  await expect
    .poll(() => textOf('webdav'))
    .toMatch(/me@mail.test at Koofr.*212 games from your other browser/);

  await local.set({ 'sync:webdav-status': { ...failing('disk-full'), findings } });
  await expect.poll(() => textOf('webdav')).toContain('Not syncing');
  expect(textOf('webdav')).not.toContain('Connected');
});

test.each([
  'https://dav.test/a/',
  'https://dav.test/remote.php/dav/files/me/',
  'https://app.koofr.net/dav/Koofr/games/',
  'https://ewebdav.pcloud.com/Wordish/',
])('editing the account at %s leaves it in its folder', async (folder) => {
  const { page, button, submit } = await open({ 'sync:webdav': { ...account, folder } });
  await button('Edit').trigger('click');
  await page.get('[name=password]').setValue('new');
  await submit();
  await expect
    .poll(() => local.get(null))
    .toEqual({ 'sync:webdav': { ...account, folder, password: 'new' } });
});

test('the stored password is not offered to another provider', async () => {
  const { page, button } = await open({ 'sync:webdav': account });
  await button('Edit').trigger('click');
  await page.get('[name=provider]').setValue('fastmail');
  expect(page.get('[name=password]').element.value).toBe('');
});
