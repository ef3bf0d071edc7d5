import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, momentOf } from '@/lib/game/calendar';
import { isOver, withGuess } from '@/lib/game/game';
import { dailyStats, practiceStats } from '@/lib/game/stats';
import { emptyTally, withResult } from '@/lib/game/tally';
import { writeBackup } from '@/lib/sync/backup/document';
import { readBackup } from '@/lib/sync/backup/read';
import { decodeRemote } from '@/lib/sync/browser/items';
import { planWrites } from '@/lib/sync/browser/plan';
import { bytesOf, SYNC_QUOTA } from '@/lib/sync/browser/quota';
import { mergeSnapshots, newsFor, sizeOf, snapshotOf } from '@/lib/sync/snapshot';
import { bytesOfText, variedDailies } from './builders';

const FIRST_DAY = '2026-12-28';
const WORDS = ['plate', 'crane', 'moist', 'bulky'];

/** Each carrier's sync: it merges `copy` into the browser, and returns the keys to write, or undefined to delete. */
const throughBrowser = (quota) => (browser) => {
  const remote = decodeRemote(browser.copy);
  browser.local = mergeSnapshots(browser.local, ...[...remote.items.values()].map((item) => item.content));
  const { set, remove } = planWrites(browser.local, remote, quota);
  return [...Object.entries(set), ...remove.map((key) => [key, undefined])];
};

function throughWebdav(browser) {
  const theirs = browser.copy.file ? readBackup(bytesOfText(browser.copy.file)).snapshot : snapshotOf();
  browser.local = mergeSnapshots(browser.local, theirs);
  return sizeOf(newsFor(theirs, browser.local)) > 0
    ? [['file', writeBackup(browser.local, new Date(0))]]
    : [];
}

function write(store, [key, value]) {
  if (value === undefined) delete store[key];
  else store[key] = value;
}

/** Five browsers, and a server on which the last write to arrive wins a key whole. */
class World {
  server = {};
  inFlight = [];
  time = Date.parse(FIRST_DAY);
  playedDates = new Set();
  practiceGames = 0;

  constructor(exchange, clocks) {
    this.exchange = exchange;
    this.browsers = clocks.map((clock, index) => ({
      ...clock,
      id: `browser${index}`,
      local: snapshotOf(),
      copy: {},
    }));
  }

  now = ({ skew, offset }) => momentOf(new Date(this.time + skew * 1000), offset);

  guess(browser, pick) {
    const now = this.now(browser);
    const date = now.slice(0, 10);
    const fresh = {
      kind: 'daily',
      language: 'en',
      length: 5,
      date,
      answer: 'plate',
      guesses: [],
      difficulty: 'normal',
    };
    const game = browser.local.dailies.get(`daily:en:${date}`) ?? fresh;
    if (!isOver(game)) browser.local.dailies.set(`daily:en:${date}`, withGuess(game, WORDS[pick % 4], now));
    this.playedDates.add(date);
  }

  practise(browser, pick) {
    const tally = browser.local.tallies.get(browser.id) ?? emptyTally(browser.id, 'en', 5, this.now(browser));
    const result = { won: pick % 7 > 0, guessCount: pick % 7 || 6 };
    browser.local.tallies.set(browser.id, withResult(tally, result, false, this.now(browser)));
    this.practiceGames += 1;
  }

  choose(browser, pick) {
    const changedAt = Math.max(
      Date.parse(this.now(browser)),
      (browser.local.settings.get('theme')?.changedAt ?? 0) + 1,
    );
    browser.local.settings.set('theme', { value: ['dark', 'light', 'classic'][pick % 3], changedAt });
  }

  sync(browser) {
    const writes = this.exchange(browser);
    for (const entry of writes) write(browser.copy, entry);
    this.inFlight.push(...writes);
    return writes.length;
  }

  wait = (_, pick) => (this.time += pick * 60_000);
  receive = (browser) => (browser.copy = { ...this.server });
  lose = (_, pick) => this.inFlight.splice(pick % (this.inFlight.length || 1), 1);
  deliver = (_, pick) => this.lose(_, pick).forEach((entry) => write(this.server, entry));
  wipe = () => (this.server = {});

  /** Lets the faults stop, and syncs until a whole round writes nothing. */
  settle() {
    for (let round = 0; round < 6; round++) {
      let writes = 0;
      for (const browser of this.browsers) {
        while (this.inFlight.length > 0) this.deliver(browser, 0);
        this.receive(browser);
        writes += this.sync(browser);
      }
      if (writes === 0) return;
    }
    throw new Error('The browsers never stopped writing.');
  }
}

const clocks = fc.array(
  fc.record({
    skew: fc.integer({ min: -200_000, max: 200_000 }),
    offset: fc.constantFrom(-480, 0, 345, 780),
  }),
  { minLength: 5, maxLength: 5 },
);
const actions = [
  'guess',
  'guess',
  'guess',
  'practise',
  'choose',
  'wait',
  'sync',
  'sync',
  'receive',
  'deliver',
  'deliver',
  'lose',
  'wipe',
];
const events = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(4), fc.nat(1500)), {
  minLength: 40,
  maxLength: 200,
  size: 'max',
});

function play(world, script) {
  for (const [action, index, pick] of script) world[action](world.browsers[index], pick);
  world.settle();
}

const figuresOf = ({ local }, today) => [
  dailyStats(local.dailies.values(), today),
  practiceStats([...local.tallies.values()]),
];

it.each([
  ['browser sync', throughBrowser(SYNC_QUOTA)],
  ['WebDAV', throughWebdav],
])('ends with the same figures and every played date, through %s', (_, exchange) => {
  const property = fc.property(clocks, events, (skews, script) => {
    const world = new World(exchange, skews);
    play(world, script);
    const [first] = world.browsers;
    const today = world.now(first).slice(0, 10);
    for (const browser of world.browsers) {
      expect(browser.local).toEqual(first.local);
      expect(figuresOf(browser, today)).toEqual(figuresOf(first, today));
    }
    expect(new Set([...first.local.dailies.values()].map((game) => game.date))).toEqual(world.playedDates);
    expect(figuresOf(first, today)[1].played).toBe(world.practiceGames);
  });
  return fc.assert(property, { numRuns: 100 });
});

it('comes to rest within the quota, however little room there is and whoever knows what', () => {
  const past = variedDailies(addDays(FIRST_DAY, -10), 800).filter((_, index) => index % 7 === 0);
  const shares = fc.array(fc.subarray(past), { minLength: 5, maxLength: 5 });
  const quotas = fc.record({
    bytes: fc.integer({ min: 300, max: 5000 }),
    bytesPerItem: fc.integer({ min: 250, max: 500 }),
    items: fc.integer({ min: 5, max: 25 }),
  });
  const property = fc.property(clocks, events, shares, quotas, (skews, script, known, quota) => {
    const world = new World(throughBrowser(quota), skews);
    world.browsers.forEach((browser, index) => (browser.local = snapshotOf({ dailies: known[index] })));
    play(world, script);
    const sizes = Object.entries(world.server).map(([key, value]) => bytesOf(key, value));
    expect(sizes.reduce((sum, size) => sum + size, 0)).toBeLessThanOrEqual(quota.bytes);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(quota.bytesPerItem);
    expect(sizes.length).toBeLessThanOrEqual(quota.items);
  });
  return fc.assert(property, { numRuns: 30 });
});
