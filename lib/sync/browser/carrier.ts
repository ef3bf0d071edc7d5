import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { causeOf } from '../../storage/problems';
import { SET_ASIDE_PREFIX, transact } from '../../storage/record';
import { canonical, type Fields } from '../canonical';
import { SyncError } from '../errors';
import { absorb, readLocal } from '../local';
import { backOffMinutes, type Carrier } from '../runner';
import { mergeSnapshots, newsFor, sizeOf } from '../snapshot';
import { browserSetupSlot, type BrowserSetup, type Findings } from '../state';
import { decodeRemote, type Remote } from './items';
import { planWrites } from './plan';

const setAsideFormat = { version: 1, schema: v.looseObject({ key: v.string(), value: v.unknown() }) };

// Only saves work: a worker that has forgotten it syncs once more and finds nothing to do.
let lastWritten: Fields = {};

/** Whether a change to browser sync is this browser's own last write. */
export function isEcho(changes: Record<string, { newValue?: unknown }>): boolean {
  const written = lastWritten;
  lastWritten = {};
  return Object.entries(changes).every(
    ([key, { newValue }]) => key in written && canonical(newValue) === canonical(written[key]),
  );
}

function refused(error: unknown): never {
  throw new SyncError('browser-refused', causeOf(error));
}

function setAside(keys: string[], { raw }: Remote): Promise<void> {
  return transact(async (storage) => {
    for (const key of keys) {
      const slot = { key: `${SET_ASIDE_PREFIX}sync:${key}`, format: setAsideFormat };
      storage.set(slot, { key, value: raw[key] });
    }
  });
}

async function exchange(): Promise<Findings | undefined> {
  const local = await readLocal();
  const remote = decodeRemote(await browser.storage.sync.get(null).catch(refused));
  if (sizeOf(local) === 0 && Object.keys(remote.raw).length === 0) return undefined;

  const theirs = mergeSnapshots(...[...remote.items.values()].map((item) => item.content));
  await absorb(newsFor(local, theirs));

  const { set, remove, thinned, omitted } = planWrites(mergeSnapshots(local, theirs), remote);
  const replaced = remote.damaged.filter((key) => key in set || remove.includes(key));
  if (replaced.length > 0) await setAside(replaced, remote);
  if (remove.length > 0) await browser.storage.sync.remove(remove).catch(refused);
  if (Object.keys(set).length > 0) {
    lastWritten = set;
    await browser.storage.sync.set(set).catch(refused);
  }
  return { thinned, omitted, newer: remote.newer.length, damaged: remote.damaged.length - replaced.length };
}

export const browserCarrier: Carrier<BrowserSetup> = {
  name: 'browser',
  setupSlot: browserSetupSlot,
  setupFrom: (stored = { isOn: true }) => (stored.isOn ? stored : undefined),
  exchange,
  minutesAfter: ({ failures }) => (failures > 0 ? backOffMinutes(failures) : undefined),
  // A game from another browser is taken in even while writing fails.
  waits: () => false,
};
