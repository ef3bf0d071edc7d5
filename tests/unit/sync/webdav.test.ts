import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { writeBackup } from '@/lib/sync/backup/document';
import { failureText } from '@/lib/sync/status/failure-wording';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { lastingFailureOf } from '@/lib/sync/status/lasting-failure';
import { saveAccount } from '@/lib/sync/backends/webdav/account';
import {
  dailiesUpTo,
  finishedDaily,
  nested,
  nestedText,
  stored,
  storeGames,
  unfinishedDaily,
} from './builders';
import { alarms, pass, request, startWorker } from './worker';

const [YESTERDAY, DAY] = ['2026-12-19', '2026-12-20'];
const account = { folder: 'https://dav.test/wordish/', user: 'zoë', password: 'pä€' };
const fileOf = (...dailies) => writeBackup(snapshotOf({ dailies }), new Date());
const reply = (status, body = null) => new Response(body, { status });
const status = () => stored('sync:webdav-status');
const dates = () => JSON.parse(server.file).dailies.map((game) => game.date);
const methods = () => server.requests.splice(0).map(({ method }) => method);
const TRIAL = ['PUT', 'PUT', 'MOVE', 'DELETE'];
let server;

beforeEach(async () => {
  server = {
    files: {},
    requests: [],
    faults: {},
    get file() {
      return this.files['wordish.json'];
    },
    set file(text) {
      this.files['wordish.json'] = text;
    },
  };
  vi.stubGlobal('fetch', async (url, options) => {
    const { method, headers, body } = options;
    const [name, { files }] = [url.split('/').at(-1), server];
    server.requests.push({ url, ...options });
    const fault = await server.faults[method]?.({ name, body });
    if (fault) return fault;
    if (method === 'PROPFIND') return reply(207);
    if (method === 'MKCOL') return reply(405);
    if (method === 'HEAD') return reply(403);
    if (method === 'PUT') files[name] = Buffer.from(body).toString();
    else if (files[name] === undefined) return reply(404);
    if (method === 'GET') return reply(200, files[name]);
    if (method === 'MOVE') files[headers.Destination.split('/').at(-1)] = files[name];
    if (method !== 'PUT') delete files[name];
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
  expect(methods()).toEqual(['GET', ...TRIAL, 'PUT', 'MOVE', 'GET', 'GET']);
  expect(JSON.parse(server.file)).toMatchObject({
    later: 1,
    dailies: [{ mood: 'glad' }, finishedDaily(DAY), strange],
  });
  expect((await status()).findings).toMatchObject({ damaged: 1 });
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
    ['missing-folder', { PROPFIND: () => reply(404), MKCOL: () => reply(409) }],
    ['not-webdav', { PROPFIND: () => reply(405), PUT: () => reply(405) }],
    ['redirect', { GET: () => reply(302), PROPFIND: () => reply(302) }],
    ['download-redirect', { GET: () => reply(302) }],
    ['login-page', { GET: () => reply(200, '\n<!doctype html><form>') }],
    ['disk-full', { PUT: () => reply(507) }],
    ['too-large', { PUT: () => reply(413) }],
    ['busy', { GET: () => reply(423) }],
    ['locked-out', { GET: () => reply(429, 'Too many login retries') }],
    ['not-stored', { PUT: () => reply(200) }],
    ['server-error', { GET: () => reply(500) }],
    ['unreachable', { GET: rejecting(new TypeError('Failed to fetch')) }],
    ['timeout', { GET: rejecting(new DOMException('', 'TimeoutError')) }],
    ['newer', { GET: () => reply(200, '{"format":"wordish-backup","version":99}') }],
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
    const causes = [...faults.map(([cause]) => cause), 'offline', 'no-access', 'unreadable', 'no-copy'];
    const messages = causes.map((cause) => failureText({ cause }));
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
    expect((await status()).lastError.cause).toBe('no-access');
    expect(methods()).toEqual([]);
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
    expect(methods()).toEqual([]);
    expect(await alarms()).toEqual({ 'sync-webdav': 28 });
  });

  it('is for the game to tell after three days, or at once if the player must act', async () => {
    const failOn = async (day) => {
      vi.setSystemTime(new Date(`${day}T12:00:00Z`));
      await request('webdav');
      return lastingFailureOf(await status());
    };
    server.faults.GET = () => reply(500);
    await startWorker();
    expect(await failOn('2026-12-22')).toBeUndefined();
    expect(await failOn('2026-12-23')).toMatchObject({
      since: Date.parse(`${DAY}T12:00:00Z`),
      mustAct: false,
    });
    server.faults = {};
    expect(await failOn('2026-12-24')).toBeUndefined();

    // A run of failures that began under a clock a year ahead counts from its correction.
    server.faults.GET = () => reply(500);
    for (const day of ['2027-12-25', '2026-12-25']) expect(await failOn(day)).toBeUndefined();
    expect(await failOn('2026-12-28')).toMatchObject({ mustAct: false });
    server.faults = {};
    await failOn('2026-12-29');
    server.faults.GET = () => reply(401);
    expect(await failOn('2026-12-29')).toMatchObject({ mustAct: true });
  });

  it('does not keep trying a wrong password', async () => {
    server.faults.GET = () => reply(401);
    const { syncBeforeReminder } = await startWorker();
    await syncBeforeReminder();
    await pass(3600);
    await request('webdav', 'page');
    expect(methods()).toEqual(['GET']);
    expect((await status()).retryAt).toBe(Date.parse(`${DAY}T18:00:00Z`));
    server.faults = {};
    await saveAccount({ ...account, password: 'right' });
    await pass(1);
    expect((await status()).failures).toBe(0);
  });
});

describe('a page that opens', () => {
  beforeEach(async () => {
    server.file = fileOf();
    await startWorker();
    await pass(60);
    methods();
  });

  it('brings in a daily from another browser', async () => {
    server.file = fileOf(finishedDaily(DAY));
    await request('webdav', 'page');
    expect(await stored(`daily:en:${DAY}`)).toMatchObject(finishedDaily(DAY));
  });

  it('syncs once a minute, however many pages ask and however often the worker restarts', async () => {
    await Promise.all([request('webdav', 'page'), request('webdav', 'page')]);
    const syncedAt = Date.now();
    await startWorker();
    vi.setSystemTime(syncedAt + 59_000);
    await request('webdav', 'page');
    expect(methods()).toEqual(['GET']);
    await pass(1);
    await request('webdav', 'page');
    expect(methods()).toEqual(['GET']);
  });

  it('is not held back by a sync under a clock that was ahead', async () => {
    vi.setSystemTime(new Date(`${YESTERDAY}T12:00:00Z`));
    await request('webdav', 'page');
    expect(methods()).toEqual(['GET']);
  });

  it('leaves storage as it is for half an hour if there is no news', async () => {
    const before = await fakeBrowser.storage.local.get(null);
    await request('webdav', 'page');
    expect(await fakeBrowser.storage.local.get(null)).toEqual(before);
    await pass(29 * 60);
    await request('webdav', 'page');
    expect((await status()).lastSuccessAt).toBe(Date.now());
  });

  it.each([
    ['could not be reached', () => Promise.reject(new TypeError('Failed to fetch')), ['GET']],
    ['is busy', () => reply(503), []],
  ])('cuts a back-off short only if it may help, when the server %s', async (_, fault, asked) => {
    server.faults.GET = fault;
    for (let tries = 0; tries < 4; tries++) await request('webdav');
    await pass(60);
    methods();
    await request('webdav', 'page');
    expect(methods()).toEqual(asked);
  });

  it('does not delay a guess that is made while it syncs', async () => {
    await storeGames(finishedDaily(YESTERDAY));
    await pass(0);
    server.faults.MOVE = async () => {
      server.faults = {};
      await storeGames(unfinishedDaily(DAY));
    };
    await pass(70);
    expect(dates()).toEqual([YESTERDAY, DAY]);
  });
});

describe('a server like Koofr', () => {
  it.each([
    ['says so', [reply(429, 'Too many login retries')]],
    ['has just refused the password', [reply(401), reply(429)]],
  ])('has locked the player out if it answers 429 and %s', async (_, replies) => {
    server.faults.GET = () => replies.shift();
    await startWorker();
    if (replies.length > 0) await request('webdav');
    expect(failureText((await status()).lastError)).toContain('too many wrong passwords');
    expect(await alarms()).toMatchObject({ 'sync-webdav': 120 });
  });

  it('is only busy if it answers any other 429', async () => {
    server.faults.GET = () => reply(429, 'Slow down');
    await startWorker();
    expect((await status()).lastError.cause).toBe('busy');
  });

  it('is tried again without a notice after a 405 to an upload', async () => {
    server.faults.PUT = () => reply(405);
    await storeGames(finishedDaily(DAY));
    await startWorker();
    expect((await status()).lastError).toMatchObject({ cause: 'server-error', detail: '405' });
    expect(lastingFailureOf(await status())).toBeUndefined();
    server.faults = {};
    await pass(60);
    expect(dates()).toEqual([DAY]);
  });

  it('gets a first file though it sends a web page for the missing one', async () => {
    server.faults.GET = () => !server.file && reply(200, '<!doctype html><title>Koofr</title>');
    server.faults.PROPFIND = ({ name }) => name === 'wordish.json' && reply(404);
    await storeGames(finishedDaily(DAY));
    await startWorker();
    expect(dates()).toEqual([DAY]);
    expect((await status()).failures).toBe(0);
  });

  it('is sent no MOVE at Koofr’s own address', async () => {
    await saveAccount({ ...account, folder: 'https://app.koofr.net/dav/Koofr/Wordish/' });
    server.file = fileOf();
    await storeGames(finishedDaily(DAY));
    await startWorker();
    expect(methods()).toEqual(['GET', 'PUT', 'GET']);
  });
});

describe('an upload', () => {
  it.each([
    ['answers 200 to everything', { GET: () => reply(200), PUT: () => reply(200) }],
    ['keeps its old file', { PUT: () => reply(200), MOVE: () => reply(204) }],
    ['stores an empty file', { PUT: ({ name }) => ((server.files[name] = ''), reply(201)) }],
  ])('is no success on a server that %s', async (_, faults) => {
    server.file = fileOf();
    server.faults = faults;
    await storeGames(finishedDaily(DAY));
    await startWorker();
    expect((await status()).lastError.cause).toBe('not-stored');
    expect((await status()).lastSuccessAt).toBeUndefined();
  });

  it('that another browser overwrites at once is merged and repeated', async () => {
    server.faults.PUT = () => {
      server.faults = {};
      server.file = fileOf(finishedDaily(YESTERDAY));
      return reply(201);
    };
    await storeGames(finishedDaily(DAY));
    await startWorker();
    expect(dates()).toEqual([YESTERDAY, DAY]);
    expect((await status()).failures).toBe(0);
  });

  const cutting = ({ name, body }) => {
    if (body === '{}') return undefined;
    server.files[name] = body.slice(0, body.length / 2);
    return Promise.reject(new TypeError('Failed to fetch'));
  };

  it('that is cut leaves the old file, and the next leaves nothing beside it', async () => {
    const old = (server.file = fileOf(finishedDaily(YESTERDAY)));
    server.faults.PUT = cutting;
    await storeGames(finishedDaily(DAY));
    await startWorker();
    await request('webdav');
    expect(server.file).toBe(old);
    expect(Object.keys(server.files)).toHaveLength(2);
    server.faults = {};
    await request('webdav');
    expect(dates()).toEqual([YESTERDAY, DAY]);
    expect(Object.keys(server.files)).toEqual(['wordish.json']);
  });

  const isReal = ({ name }) => server.files[name] !== '{}';
  it.each([
    ['has no MOVE', { MOVE: () => reply(405) }],
    ['refuses a MOVE onto a file', { MOVE: () => reply(409) }],
    ['refuses it only for the real file', { MOVE: (request) => isReal(request) && reply(409) }],
    ['is behind a proxy that breaks MOVE', { MOVE: () => reply(502) }],
    ['takes no other file', { PUT: ({ name }) => name !== 'wordish.json' && reply(403) }],
  ])('goes straight to the file on a server that %s, and remembers to', async (_, faults) => {
    server.file = fileOf();
    server.faults = faults;
    await storeGames(finishedDaily(YESTERDAY));
    await startWorker();
    expect(dates()).toEqual([YESTERDAY]);
    expect(Object.keys(server.files)).toEqual(['wordish.json']);
    await request('webdav');
    await startWorker();
    methods();
    await storeGames(finishedDaily(DAY));
    await pass(10);
    expect(methods()).toEqual(['GET', 'PUT', 'GET']);
    expect(dates()).toEqual([YESTERDAY, DAY]);
    expect((await status()).failures).toBe(0);
  });

  it('does not take a busy moment for a refusal', async () => {
    server.file = fileOf();
    server.faults.MOVE = () => reply(503);
    await storeGames(finishedDaily(DAY));
    await startWorker();
    server.faults = {};
    await request('webdav');
    expect(dates()).toEqual([DAY]);
    expect((await status()).findings.canMove).toBe(true);
  });

  const renaming = (status, headers) => ({
    MOVE: ({ name }) => (delete server.files[name], new Response(null, { status, headers })),
  });
  it.each([
    ['AList, which only renames', 'dav/drive/', renaming(201)],
    ['Seafile', 'seafdav/Library/', {}],
    ['Seafile at another path', 'Library/', renaming(204, { Server: 'WsgiDAV/4.3.0' })],
    ['Nextcloud', 'remote.php/dav/files/zoe/', {}],
  ])('is never moved over the file on %s', async (_, path, faults) => {
    await saveAccount({ ...account, folder: `https://dav.test/${path}` });
    server.file = fileOf();
    server.faults = faults;
    await storeGames(finishedDaily(DAY));
    await startWorker();
    const ontoFile = server.requests.filter(({ headers }) => headers.Destination?.endsWith('/wordish.json'));
    expect(ontoFile).toEqual([]);
    expect(dates()).toEqual([DAY]);
    expect(Object.keys(server.files)).toEqual(['wordish.json']);
  });

  it('does not risk the file on a full disk', async () => {
    const old = (server.file = fileOf(finishedDaily(YESTERDAY)));
    server.faults.PUT = ({ name }) => ((server.files[name] = ''), reply(507));
    await storeGames(finishedDaily(DAY));
    await startWorker();
    expect(server.files).toEqual({ 'wordish.json': old });
  });

  it('is one PUT while there is no file to protect', async () => {
    await storeGames(finishedDaily(DAY));
    await startWorker();
    expect(methods()).toEqual(['GET', 'PROPFIND', 'PUT', 'GET']);
    expect(dates()).toEqual([DAY]);
  });

  it('proves a folder that has no PROPFIND, even with no history', async () => {
    server.faults.PROPFIND = () => reply(405);
    await startWorker();
    expect(dates()).toEqual([]);
    expect((await status()).failures).toBe(0);
  });
});

it.each([
  ['says so', 404, 404],
  ['has no PROPFIND', 404, 405],
  ['answers 409 for anything in it', 409, 409],
])('makes a missing folder on a server that %s', async (_, get, propfind) => {
  server.faults = {
    GET: () => !server.file && reply(get),
    PROPFIND: () => reply(propfind),
    MKCOL: () => reply(201),
  };
  await storeGames(finishedDaily(DAY));
  await startWorker();
  expect(server.requests[2].url).toBe(account.folder);
  expect(methods()).toEqual(['GET', 'PROPFIND', 'MKCOL', 'PUT', 'GET']);
  expect(dates()).toEqual([DAY]);
});

it.each([207, 405])('takes no 409 for a missing file where PROPFIND gives %i', async (propfind) => {
  server.faults = { GET: () => reply(409), PROPFIND: () => reply(propfind) };
  await storeGames(finishedDaily(DAY));
  await startWorker();
  expect(server.file).toBeUndefined();
  expect((await status()).failures).toBe(1);
});

it('does not call an address right when its download is redirected and its folder is missing', async () => {
  server.faults = { GET: () => reply(302), PROPFIND: () => reply(404) };
  await startWorker();
  expect((await status()).lastError.cause).toBe('missing-folder');
});

it('keeps what it found on connecting through later syncs', async () => {
  server.file = fileOf(...dailiesUpTo(DAY, 5));
  await storeGames(finishedDaily(DAY));
  await startWorker();
  await request('webdav');
  expect((await status()).findings.firstFound).toEqual({ all: 5, added: 4 });
});

it('counts each sync that was cut off as failed, and backs off, even at the start', async () => {
  const began = (minutesAgo) =>
    fakeBrowser.storage.session.set({ 'sync:webdav-began': Date.now() - minutesAgo * 60_000 });
  server.faults.GET = async () => {
    expect(await fakeBrowser.storage.session.get('sync:webdav-began')).toEqual({
      'sync:webdav-began': Date.now(),
    });
  };
  await began(0.5);
  await startWorker();
  expect(await status()).toMatchObject({ failures: 1, lastError: { cause: 'cut-off' } });
  expect(methods()).toEqual([]);
  await began(0);
  await pass(60);
  expect((await status()).failures).toBe(2);
  expect(methods()).toEqual([]);
  await pass(90);
  expect((await status()).failures).toBe(0);
});

it.each([0, 20, 90, -40])('mends a file cut at %i unasked, with every game that was whole', async (end) => {
  const week = dailiesUpTo(YESTERDAY, 7);
  server.file = fileOf(...week).slice(0, end);
  await startWorker();
  const whole = end < 0 ? week.slice(0, -1) : [];
  expect(JSON.parse(server.file).dailies).toEqual(whole);
  expect((await status()).failures).toBe(0);
  for (const game of whole) expect(await stored(`daily:en:${game.date}`)).toMatchObject(game);
});

describe.each(['{"other":1}', '{"other":[1,', '{"format":"wordish-backup",,}'])(
  'the unreadable file %s',
  (file) => {
    beforeEach(async () => {
      server.file = file;
      await storeGames(finishedDaily(DAY));
      await startWorker();
    });

    it.each([[{}], [{ MOVE: () => reply(405) }]])(
      'is replaced only when told, and is kept',
      async (faults) => {
        server.faults = faults;
        await request('webdav');
        expect(server.file).toBe(file);
        expect((await status()).lastError.cause).toBe('unreadable');
        await request('webdav', 'replace');
        const { setAsideAs } = (await status()).findings;
        expect(dates()).toEqual([DAY]);
        expect(setAsideAs).toBe('wordish-replaced-2026-12-20-12-00-00.json');
        expect(server.files[setAsideAs]).toBe(file);
      },
    );

    it('is not replaced if no copy can be kept', async () => {
      server.faults = { MOVE: () => reply(405), PUT: ({ name }) => name !== 'wordish.json' && reply(403) };
      await request('webdav', 'replace');
      expect(server.file).toBe(file);
      expect((await status()).lastError.cause).toBe('no-copy');
    });
  },
);

it('names entries past the limits, takes none in, and leaves the game in the file', async () => {
  const deep = finishedDaily(YESTERDAY, 3, { later: nested(130) });
  const settings = { theme: { value: 'dark', changedAt: 9, later: nested(130) } };
  server.file = JSON.stringify({ ...JSON.parse(fileOf()), dailies: [deep], settings });
  await fakeBrowser.storage.local.set({
    settings: { version: 1, fields: { theme: { value: 'light', changedAt: 1 } } },
  });
  await storeGames(finishedDaily(DAY));
  await startWorker();
  expect((await status()).findings).toMatchObject({ damaged: 0, overLimits: [YESTERDAY, 'theme'] });
  expect(await stored(`daily:en:${YESTERDAY}`)).toBeUndefined();
  expect(JSON.parse(server.file)).toMatchObject({ dailies: [finishedDaily(DAY), deep] });
  methods();
  await request('webdav');
  expect(methods()).toEqual(['GET']);
});

it('keeps a copy of a file with an entry too deep to write back', async () => {
  const file = fileOf(finishedDaily(YESTERDAY, 3, { later: 'ABYSS' })).replace(
    '"ABYSS"',
    nestedText(200_000),
  );
  server.file = file;
  await storeGames(finishedDaily(DAY));
  await startWorker();
  const { failures, findings } = await status();
  const copy = server.files[findings.setAsideAs] ?? server.file;
  expect(failures).toBe(0);
  expect(dates()[0]).toBe(DAY);
  expect(copy.includes(nestedText(200_000)), 'the deeply nested text is kept').toBe(true);
});

it('merges with a file that became readable before it was replaced', async () => {
  server.file = '{"other":1}';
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
  expect(await fakeBrowser.storage.local.get(null)).toEqual({});
  expect(await alarms()).toEqual({});
  expect(fakeBrowser.permissions.remove).toHaveBeenCalledWith({ origins: ['https://dav.test/*'] });
});
