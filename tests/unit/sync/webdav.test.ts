import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { syncText } from '@/lib/strings/sync';
import { writeBackup } from '@/lib/sync/backup/document';
import { snapshotOf } from '@/lib/sync/snapshot';
import { saveAccount } from '@/lib/sync/webdav/account';
import { finishedDaily, stored, storeGames, unfinishedDaily } from './builders';
import { alarms, pass, request, startWorker } from './worker';

const [YESTERDAY, DAY] = ['2026-12-19', '2026-12-20'];
const account = { folder: 'https://dav.test/wordish/', user: 'zoë', password: 'pä€' };
const fileOf = (...dailies) => writeBackup(snapshotOf({ dailies }), new Date());
const reply = (status, body = null) => new Response(body, { status });
const status = () => stored('sync:webdav-status');
const dates = () => JSON.parse(server.file).dailies.map((game) => game.date);
const methods = () => server.requests.splice(0).map(({ method }) => method);
let server;

beforeEach(async () => {
  server = { file: undefined, requests: [], faults: {} };
  vi.stubGlobal('fetch', async (url, options) => {
    server.requests.push({ url, ...options });
    if (server.faults[options.method]) return server.faults[options.method](options);
    if (options.method === 'PROPFIND') return reply(207);
    if (options.method === 'GET') return server.file === undefined ? reply(404) : reply(200, server.file);
    server.file = options.body;
    return reply(204);
  });
  vi.spyOn(fakeBrowser.runtime, 'getManifest').mockReturnValue({});
  vi.spyOn(fakeBrowser.permissions, 'contains').mockResolvedValue(true);
  vi.spyOn(fakeBrowser.permissions, 'remove').mockResolvedValue(true);
  await saveAccount(account);
});

it('asks with a UTF-8 password, no cookies, no cache and no redirects, and writes nothing with no history', async () => {
  await startWorker();
  expect(server.requests[0]).toMatchObject({
    url: 'https://dav.test/wordish/wordish.json',
    headers: { Authorization: `Basic ${Buffer.from('zoë:pä€').toString('base64')}` },
    ...{ credentials: 'omit', cache: 'no-store', redirect: 'manual' },
  });
  expect(methods()).toEqual(['GET', 'PROPFIND']);
  expect(await status()).toMatchObject({ failures: 0 });
});

it('writes only when the server lacks something, and keeps what it cannot read', async () => {
  const strange = { date: DAY, language: 'xx' };
  server.file = JSON.stringify({
    ...JSON.parse(fileOf()),
    later: 1,
    dailies: [finishedDaily(YESTERDAY, 3, { mood: 'glad' }), strange],
  });
  await startWorker();
  await pass(60);
  expect(methods()).not.toContain('PUT');
  await storeGames(finishedDaily(DAY));
  await pass(10);
  await request('webdav');
  expect(methods()).toEqual(['GET', 'PUT', 'GET']);
  expect(JSON.parse(server.file)).toMatchObject({
    later: 1,
    dailies: [{ mood: 'glad' }, finishedDaily(DAY), strange],
  });
  expect((await status()).findings).toEqual({ damaged: 1 });
});

it('runs at start, every 30 minutes and before a reminder, but not each time the worker wakes', async () => {
  server.file = fileOf();
  await startWorker();
  const { syncBeforeReminder } = await startWorker();
  expect(methods()).toEqual(['GET']);
  await pass(61 * 60);
  expect(methods()).toEqual(['GET', 'GET']);
  server.file = fileOf(finishedDaily(DAY));
  await syncBeforeReminder();
  expect(await stored(`daily:en:${DAY}`)).toMatchObject(finishedDaily(DAY));
});

it('sends a game under way a minute after its last guess', async () => {
  await startWorker();
  await storeGames(unfinishedDaily(DAY));
  await pass(30);
  expect(server.file).toBeUndefined();
  await pass(30);
  expect(dates()).toEqual([DAY]);
});

it('holds up neither a reminder nor a guess for a server that hangs', async () => {
  const { syncBeforeReminder } = await startWorker();
  const hanging = Promise.withResolvers();
  server.faults.GET = () => hanging.promise;
  methods();
  const waiting = syncBeforeReminder();
  while (server.requests.length === 0) await new Promise((resolve) => setImmediate(resolve));
  await navigator.locks.request('wordish-storage', async () => {});
  await vi.advanceTimersByTimeAsync(5000);
  await expect(waiting).resolves.toBeUndefined();
  hanging.resolve(reply(503));
  await pass(0);
});

describe('a failure', () => {
  const rejecting = (error) => () => Promise.reject(error);
  const faults = [
    ['wrong-password', { GET: () => reply(401) }],
    ['forbidden', { PUT: () => reply(403) }],
    ['missing-folder', { PROPFIND: () => reply(404) }],
    ['not-webdav', { PROPFIND: () => reply(405) }],
    ['redirect', { GET: () => reply(302) }],
    ['login-page', { GET: () => reply(200, '\n<!doctype html><form>') }],
    ['disk-full', { PUT: () => reply(507) }],
    ['too-large', { PUT: () => reply(413) }],
    ['busy', { GET: () => reply(423) }],
    ['server-error', { GET: () => reply(500) }],
    ['unreachable', { GET: rejecting(new TypeError('Failed to fetch')) }],
    ['timeout', { GET: rejecting(new DOMException('', 'TimeoutError')) }],
    ['newer', { GET: () => reply(200, '{"format":"wordish-backup","version":2}') }],
  ];

  it.each(faults)('is told as %s, and overwrites nothing even with leave to', async (cause, fault) => {
    server.faults = fault;
    await storeGames(finishedDaily(DAY));
    await startWorker();
    await request('webdav', 'replace');
    expect(await status()).toMatchObject({ failures: 2, lastError: { cause } });
    expect(server.file).toBeUndefined();
  });

  it('has a message of its own', () => {
    const causes = [...faults.map(([cause]) => cause), 'offline', 'no-access', 'unreadable'];
    const messages = causes.map((cause) => syncText.failure({ cause }));
    expect(new Set(messages).size).toBe(causes.length);
    expect(messages.join()).not.toContain('Syncing failed');
  });

  it('is told as offline when the browser knows it', async () => {
    server.faults.GET = rejecting(new TypeError('Failed to fetch'));
    Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
    await startWorker();
    delete navigator.onLine;
    expect((await status()).lastError.cause).toBe('offline');
  });

  it('sends nothing once access is withdrawn', async () => {
    fakeBrowser.permissions.contains.mockResolvedValue(false);
    await startWorker();
    expect([(await status()).lastError.cause, methods()]).toEqual(['no-access', []]);
  });

  it('backs off to 30 minutes, which a game does not cut short', async () => {
    server.faults.GET = () => reply(500);
    await startWorker();
    for (const minutes of [1, 2, 4, 8, 16, 30, 30]) {
      expect((await alarms())['sync-webdav']).toBe(minutes);
      await pass(minutes * 60);
    }
    methods();
    await storeGames(finishedDaily(DAY));
    await pass(120);
    expect([methods(), await alarms()]).toEqual([[], { 'sync-webdav': 28 }]);
  });

  it('does not keep trying a wrong password', async () => {
    server.faults.GET = () => reply(401);
    const { syncBeforeReminder } = await startWorker();
    await syncBeforeReminder();
    await pass(3600);
    expect(methods()).toEqual(['GET']);
    server.faults = {};
    await saveAccount({ ...account, password: 'right' });
    await pass(1);
    expect((await status()).failures).toBe(0);
  });
});

it.each(['', '{"format":"wordish-backup","dai', '{"other":1}'])(
  'replaces the unreadable file %j only when told to',
  async (file) => {
    server.file = file;
    await storeGames(finishedDaily(DAY));
    await startWorker();
    await request('webdav');
    expect([server.file, (await status()).lastError.cause]).toEqual([file, 'unreadable']);
    await request('webdav', 'replace');
    expect(dates()).toEqual([DAY]);
  },
);

it('merges with a file that became readable before it was replaced', async () => {
  server.file = '';
  await storeGames(finishedDaily(DAY));
  await startWorker();
  server.file = fileOf(finishedDaily(YESTERDAY));
  await request('webdav', 'replace');
  expect(dates()).toEqual([YESTERDAY, DAY]);
});

it('forgets the password, the host and the alarm on disconnecting', async () => {
  await startWorker();
  await saveAccount(undefined);
  await pass(1);
  expect([await fakeBrowser.storage.local.get(null), await alarms()]).toEqual([{}, {}]);
  expect(fakeBrowser.permissions.remove).toHaveBeenCalledWith({ origins: ['https://dav.test/*'] });
});
