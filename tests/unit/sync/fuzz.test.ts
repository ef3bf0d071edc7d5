import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { findRuleViolation } from '@/lib/game/game';
import { modeOf } from '@/lib/modes';
import { BackupError } from '@/lib/sync/backup/body';
import { withoutUnwritable, writeBackup } from '@/lib/sync/backup/document';
import { parseBackup } from '@/lib/sync/backup/read';
import { skippedEntryText, refusedText } from '@/lib/sync/backup/wording';
import { contentOf, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { checksum } from '@/lib/sync/backends/browser/period';
import { reconcile } from '@/lib/sync/merge/reconcile';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { anyGames, bytesOfText, nestedText, plain, snapshotsOf } from './builders';
import { dailyStats, practiceStats } from '../figures';

const NOW = Date.parse('2026-12-20T12:00:00Z');
const snapshots = snapshotsOf(anyGames, 5);

/** Changes to a list: each cuts it, or puts something in place of a few of its items. */
const alterations = (inserts) =>
  fc.array(
    fc.oneof(
      { weight: 4, arbitrary: fc.record({ at: fc.nat(), dropped: fc.nat(3), put: inserts }) },
      fc.record({ at: fc.nat(), dropped: fc.constant(Infinity), put: fc.constant([]) }),
    ),
    { minLength: 1, maxLength: 3 },
  );

const altered = (items, changes) =>
  changes.reduce(
    (all, { at, dropped, put }) => {
      const index = at % (all.length + 1);
      return [...all.slice(0, index), ...put, ...all.slice(index + dropped)];
    },
    [...items],
  );

/** Whatever was read must be fit for all that comes after the reader. */
function expectUsable(snapshot) {
  const { merged: kept } = reconcile(snapshotOf(), snapshot, NOW);
  expect([...kept.dailies.values()].filter((game) => findRuleViolation(game, modeOf(game)))).toEqual([]);
  expect(dailyStats(kept.dailies.values(), '2026-12-20').played).toBeLessThanOrEqual(kept.dailies.size);
  expect(practiceStats([...kept.tallies.values()], NOW).winRate).toBeLessThanOrEqual(100);
  const { set } = planWrites(kept, decodeSyncStorage({}));
  expect(decodeSyncStorage(set).damaged).toEqual([]);
}

/** Gives the outcome's name, so that a test can show that its input reached past the first check. */
function readOrRefuse(bytes) {
  let backup;
  try {
    backup = parseBackup(new TextDecoder().decode(bytes));
  } catch (error) {
    if (!(error instanceof BackupError)) throw error;
    expect(refusedText(error)).toMatch(/^That .+ Nothing was changed\.$/s);
    return error.kind;
  }
  for (const entry of backup.leftOut) expect(skippedEntryText(entry)).not.toMatch(/: undefined\.$/);
  expectUsable(backup.snapshot);
  const again = parseBackup(
    writeBackup(backup.snapshot, new Date(NOW), { unread: withoutUnwritable(backup.unread) }),
  );
  expect(again.snapshot.dailies.size).toBe(backup.snapshot.dailies.size);
  return backup.isCut ? 'cut' : backup.leftOut.length > 0 ? 'left-out' : 'whole';
}

it('the backup reader gives a result or a named refusal for cut and altered bytes', async () => {
  const marks = fc.constantFrom(...'{}[]",:\\\n\0 0-9ex').map((mark) => [mark.charCodeAt(0)]);
  const inserts = fc.oneof(marks, fc.array(fc.nat(255), { maxLength: 2 }));
  const seen = new Set();
  const property = fc.property(snapshots, alterations(inserts), (snapshot, changes) => {
    seen.add(
      readOrRefuse(Uint8Array.from(altered(bytesOfText(writeBackup(snapshot, new Date(NOW))), changes))),
    );
  });
  await fc.assert(property, { numRuns: 3000 });
  expect([...seen]).toEqual(expect.arrayContaining(['whole', 'cut', 'left-out', 'syntax', 'encoding']));
});

const ODD_VALUES = [
  ...['{"toString":1}', '{"__proto__":{"a":1}}', '1e999', '-0', '"\\ud800"', '9007199254740991'],
  ...[nestedText(40), nestedText(30_000)],
];

/** The text of `json` with one of its values, at any depth, swapped for other text. */
function withValue(json, pick, text) {
  const places = [];
  JSON.stringify(json, function (name, value) {
    if (name !== '') places.push([this, name]);
    return value;
  });
  const [holder, name] = places[pick % places.length];
  holder[name] = 'THE PLACE';
  return JSON.stringify(json).replace('"THE PLACE"', () => text);
}

const anyValue = fc.oneof(fc.json({ maxDepth: 2 }), fc.constantFrom(...ODD_VALUES));

it('the backup reader does so for any value in any place', () => {
  const property = fc.property(snapshots, fc.nat(), anyValue, (snapshot, pick, text) => {
    const json = JSON.parse(writeBackup(snapshot, new Date(NOW)));
    readOrRefuse(bytesOfText(withValue(json, pick, text)));
  });
  return fc.assert(property, { numRuns: 1500 });
});

const released = (name) => JSON.parse(readFileSync(`tests/fixtures/released/1.2.0/${name}.json`, 'utf8'));

it('the migrations do so for any value in any place of a file of version 1', () => {
  const file = released('wordish');
  const short = { ...file, dailies: file.dailies.slice(-3), boards: file.boards.slice(-1) };
  const property = fc.property(fc.noBias(fc.nat()), anyValue, (pick, text) => {
    readOrRefuse(bytesOfText(withValue(plain(short), pick, text)));
  });
  return fc.assert(property, { numRuns: 300 });
});

function decodeOrRefuse(key, item) {
  const remote = decodeSyncStorage({ [key]: item });
  expect([...remote.items.keys(), ...remote.damaged, ...remote.newer]).toEqual([key]);
  expectUsable(contentOf(remote));
  return remote.items.size > 0 ? 'read' : 'refused';
}

const packedItems = fc
  .tuple(snapshots, fc.nat())
  .map(([snapshot, pick]) => {
    const items = Object.entries(planWrites(snapshot, decodeSyncStorage({})).set);
    return items[pick % items.length];
  })
  .filter(Boolean);

it('the packed decoder gives games or calls an item damaged, for any text with a valid checksum', async () => {
  const digits = fc.oneof(fc.stringMatching(/^[A-Za-z0-9+/]{0,3}$/), fc.string({ maxLength: 1 }));
  const quarters = packedItems.filter(([key]) => key.startsWith('daily:'));
  const seen = { read: 0, refused: 0 };
  const property = fc.property(quarters, alterations(digits), ([key, whole], changes) => {
    const item = plain(whole);
    item.games = altered(item.games, changes).join('');
    item.check = checksum(key + item.games);
    seen[decodeOrRefuse(key, item)] += 1;
  });
  await fc.assert(property, { numRuns: 3000 });
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(100);
});

it('the packed decoder does so for any value in any place that a browser would store', () => {
  const storable = anyValue.filter((text) => text.length < 8192);
  const property = fc.property(packedItems, fc.nat(), storable, ([key, item], pick, text) => {
    decodeOrRefuse(key, JSON.parse(withValue(plain(item), pick, text)));
  });
  return fc.assert(property, { numRuns: 1500 });
});
