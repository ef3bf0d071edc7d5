import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { trackFromKey } from '@/lib/game/track';
import { modeOf } from '@/lib/modes';
import { figuresOf } from '@/lib/stats/figures';
import { readSummary } from '@/lib/storage/history/summary-repair';
import { onProblem } from '@/lib/storage/problems';
import { browserBackend } from '@/lib/sync/backends/browser/backend';
import { contentOf, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { quotaBytesOf, SYNC_QUOTA } from '@/lib/sync/backends/browser/quota';
import { exportBackup, importBackup } from '@/lib/sync/backup/file';
import { readLocalSnapshot } from '@/lib/sync/merge/local';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { dailiesUpTo, finishedDaily, storeGames, variedDailies } from './builders';

const { local, sync } = fakeBrowser.storage;
const syncNow = () => browserBackend.exchange({ isOn: true }, 'request', { failures: 0 });
const importing = (json) => importBackup(new Blob([typeof json === 'string' ? json : JSON.stringify(json)]));

async function figuresIn(key) {
  const track = trackFromKey(key);
  return figuresOf(await readSummary(), track, modeOf(track), new Date());
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe.each(['1.0.0', '1.1.0', '1.2.0'])('what %s wrote', (release) => {
  const textOf = (name) => readFileSync(`tests/fixtures/released/${release}/${name}.json`, 'utf8');
  const jsonOf = (name) => JSON.parse(textOf(name));
  const { date, tracks } = jsonOf('figures');
  const setClock = () => vi.useFakeTimers({ now: new Date(`${date}T20:00:00Z`), toFake: ['Date'] });

  async function expectSameFigures() {
    for (const [key, { distribution, ...figures }] of Object.entries(tracks)) {
      const found = await figuresIn(key);
      expect(found, key).toMatchObject(figures);
      for (const [guesses, wins] of Object.entries(distribution))
        expect(found.distribution[guesses - 1], key).toBe(wins);
    }
    expect(Object.keys(await local.get(null)).filter((key) => /^(set-aside|other-board)/.test(key))).toEqual(
      [],
    );
  }

  const SOURCES = {
    profile: () => local.set(jsonOf('local')),
    'sync account': () => sync.set(jsonOf('sync')).then(syncNow),
    'WebDAV file': () => importing(textOf('wordish')),
  };

  it.each(Object.keys(SOURCES))(
    'as a %s has the same figures, and again once it is written in version 2',
    async (source) => {
      setClock();
      const heard = vi.fn();
      onProblem(heard);
      await SOURCES[source]();
      await expectSameFigures();

      const { file } = await exportBackup();
      await syncNow();
      expect(new Set(Object.values(await sync.get(null)).map(({ version }) => version))).toEqual(
        new Set([2]),
      );
      for (const restore of [() => importBackup(file), syncNow]) {
        await local.clear();
        await restore();
        await expectSameFigures();
      }
      expect(heard).not.toHaveBeenCalled();
    },
  );

  it('in all three places counts once', async () => {
    setClock();
    for (const open of Object.values(SOURCES)) await open();
    await expectSameFigures();
  });

  it('to browser sync is rewritten under the same keys', async () => {
    await sync.set(jsonOf('sync'));
    await syncNow();
    const added = Object.keys(await sync.get(null)).filter((key) => !(key in jsonOf('sync')));
    expect(Object.keys(await sync.get(null))).toEqual(expect.arrayContaining(Object.keys(jsonOf('sync'))));
    expect(added.filter((key) => !/^(record|restart):/.test(key))).toEqual([]);
  });

  it('loses nothing if the migration is cut off at any write', async () => {
    setClock();
    const writes = [local, sync].flatMap((area) =>
      ['set', 'remove'].map((name) => [area, name, area[name].bind(area)]),
    );
    for (let allowed = 0, wasCut = true; wasCut; allowed++) {
      await Promise.all([local.clear(), sync.clear()]);
      await (allowed % 2 === 0 ? local.set(jsonOf('local')) : undefined);
      await sync.set(jsonOf('sync'));
      let left = Math.floor(allowed / 2);
      wasCut = allowed % 2 === 0;
      for (const [area, name, write] of writes)
        vi.spyOn(area, name).mockImplementation((value) =>
          left-- > 0 ? write(value) : ((wasCut = true), Promise.reject(new Error('The browser was closed.'))),
        );
      await readSummary()
        .then(syncNow)
        .catch(() => undefined);
      vi.restoreAllMocks();
      await syncNow();
      await expectSameFigures();
    }
  });

  it('to browser sync loses nothing if only some of the rewritten items arrive', async () => {
    setClock();
    const old = jsonOf('sync');
    const rewritten = Object.entries(
      planWrites(contentOf(decodeSyncStorage(old)), decodeSyncStorage(old)).set,
    );
    for (const half of [0, 1]) {
      await Promise.all([local.clear(), sync.clear()]);
      await sync.set({ ...old, ...Object.fromEntries(rewritten.filter((_, index) => index % 2 === half)) });
      await syncNow();
      await sync.set(Object.fromEntries(rewritten));
      await syncNow();
      await expectSameFigures();
    }
  });
});

it('rewrites a full quota of version 1 without passing it, and keeps every result', () => {
  const known = snapshotOf({ dailies: variedDailies('2026-12-20', 15 * 365) });
  const asVersion1 = ([key, item]) => [key, { ...item, version: 1 }];
  const old = Object.fromEntries(
    Object.entries(planWrites(known, decodeSyncStorage({})).set).map(asVersion1),
  );
  const remote = decodeSyncStorage(old);
  const { set, remove } = planWrites(contentOf(remote), remote);
  expect(remove).toEqual([]);
  expect(Object.keys(set).sort()).toEqual(Object.keys(old).sort());
  expect(
    Object.entries(set).reduce((sum, [key, item]) => sum + quotaBytesOf(key, item), 0),
  ).toBeLessThanOrEqual(SYNC_QUOTA.bytes);
  expect(contentOf(decodeSyncStorage(set)).dailies.size).toBe(known.dailies.size);
});

describe('a restart of version 1', () => {
  const at = Date.parse('2026-12-15T00:00:00Z') / 1000;
  const settingsWith = (value, changedAt) => ({ restarts: { value, changedAt } });
  const restarted = settingsWith([{ at, ended: [], tallies: {} }], at * 1000);
  const fileOf = (dailies, settings = {}) => ({ format: 'wordish-backup', version: 1, settings, dailies });
  const played = async () => (await figuresIn('daily:en:5')).played;

  it('keeps hiding what it hides, and no history that is joined later', async () => {
    await storeGames(...dailiesUpTo('2026-12-19', 10));
    await local.set({ settings: { version: 1, fields: restarted } });
    await importing(fileOf(dailiesUpTo('2026-11-30', 200)));
    expect(await played()).toBe(205);
  });

  it('hides what it hid in either of two browsers', async () => {
    await storeGames(...dailiesUpTo('2026-12-19', 10));
    await local.set({ settings: { version: 1, fields: restarted } });
    await importing(fileOf(dailiesUpTo('2026-11-30', 200), restarted));
    expect(await played()).toBe(5);
  });

  it('that was undone does not come back with an older backup', async () => {
    await local.set({ settings: { version: 1, fields: settingsWith([], at * 1000 + 1) } });
    await importing(fileOf(dailiesUpTo('2026-12-19', 10), restarted));
    expect(await played()).toBe(10);
  });
});

it('keeps the win that version 1 had only as a replay, from a file and from browser sync', async () => {
  const textOf = (name) => readFileSync(`tests/fixtures/v1.1/${name}.json`, 'utf8');
  for (const open of [
    () => importing(textOf('backup')),
    () => sync.set(JSON.parse(textOf('sync-browser'))).then(syncNow),
  ]) {
    await local.clear();
    await open();
    expect((await readLocalSnapshot()).dailies.get('daily:en:2027-12-20').guesses).toEqual([
      'crane',
      'adore',
    ]);
  }
});

it('migrates a value that is stored while storage is in use, and sets one aside as it was if it is damaged', async () => {
  const damaged = { version: 1, id: 'aaaaaaaa', wins: 'many' };
  await storeGames(finishedDaily('2026-12-19'));
  await local.set({ 'tally:aaaaaaaa': damaged });
  expect((await readLocalSnapshot()).dailies.size).toBe(1);
  await expect
    .poll(async () => Object.values(await local.get(null)).map(({ value }) => value))
    .toContainEqual(damaged);
});
