import * as fc from 'fast-check';
import { momentOf } from '@/lib/game/calendar';
import { SYNC_QUOTA } from '@/lib/sync/backends/browser/quota';
import { reconcile } from '@/lib/sync/merge/reconcile';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { EXCHANGES, store } from './browser';
import { MOVES } from './moves';

export const FIRST_DAY = '2026-12-26';

function write(store, [key, value]) {
  if (value === undefined) delete store[key];
  else store[key] = value;
}

/** Five browsers, and a server on which the last write to arrive wins a key whole. */
export class World {
  server = {};
  inFlight = [];
  time = Date.parse(FIRST_DAY);
  // What the players did, to hold the outcome against.
  /** By their keys. */
  played = new Set();
  removals = [];
  practiceGames = 0;
  evasiveGames = 0;

  constructor(backend, clocks, quota = SYNC_QUOTA) {
    Object.assign(this, { backend, quota });
    this.browsers = clocks.map((clock) => ({
      ...clock,
      local: snapshotOf(),
      copy: {},
      tallyKeys: {},
      unread: 0,
    }));
  }

  #ids = 0;
  newId = () => (this.#ids++).toString(36).padStart(8, '0');

  /** One browser imports the other's backup. */
  meet = (browser, other) =>
    store(browser, reconcile(browser.local, other.local, this.timeIn(browser)).changes);

  timeIn = ({ skew }) => this.time + skew * 1000;
  momentIn = (browser) => momentOf(new Date(this.timeIn(browser)), browser.offset);

  sync(browser) {
    const writes = EXCHANGES[this.backend](browser, this.timeIn(browser), this.quota);
    for (const entry of writes) write(browser.copy, entry);
    this.inFlight.push(...writes);
    return writes.length;
  }

  receive = (browser) => (browser.copy = { ...this.server });
  lose = (pick) => this.inFlight.splice(pick % (this.inFlight.length || 1), 1);
  deliver = (pick) => this.lose(pick).forEach((entry) => write(this.server, entry));

  /** A sync with no fault in it. */
  exchange(browser) {
    while (this.inFlight.length > 0) this.deliver(0);
    this.receive(browser);
    return this.sync(browser);
  }

  /** Lets the faults stop, and syncs until a whole round writes nothing. False if none does. */
  settles() {
    for (let round = 0; round < 6; round++) {
      if (this.browsers.reduce((writes, browser) => writes + this.exchange(browser), 0) === 0) return true;
    }
    return false;
  }

  play(script) {
    for (const [event, index, pick] of script) EVENTS[event](this, this.browsers[index], pick);
  }
}

const EVENTS = [
  ...MOVES,
  [2, (world, _, pick) => (world.time += pick * 60_000)],
  [3, (world, browser) => world.sync(browser)],
  [2, (world, browser) => world.exchange(browser)],
  [2, (world, browser) => world.receive(browser)],
  [3, (world, _, pick) => world.deliver(pick)],
  [1, (world, _, pick) => world.lose(pick)],
  [1, (world) => (world.server = {})],
].flatMap(([weight, event]) => Array(weight).fill(event));

export const clocks = fc.array(
  fc.record({
    skew: fc.integer({ min: -200_000, max: 200_000 }),
    offset: fc.constantFrom(-480, 0, 345, 780),
  }),
  { minLength: 5, maxLength: 5 },
);

const event = fc.constantFrom(...EVENTS.keys());

export const scripts = fc.array(fc.noBias(fc.tuple(event, fc.nat(4), fc.nat(1500))), {
  minLength: 40,
  maxLength: 300,
  size: 'max',
});
