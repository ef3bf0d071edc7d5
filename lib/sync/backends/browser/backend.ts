import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { causeOf } from '../../../storage/problems';
import { SET_ASIDE_PREFIX, transact } from '../../../storage/transaction';
import { saveMerged } from '../../merge/save';
import { canonicalJson } from '../../merge/canonical-json';
import type { Fields } from '../../merge/json';
import { SyncError } from '../../status/errors';
import { withinLimits } from '../../merge/limits';
import { readLocalSnapshot } from '../../merge/local';
import { reconcile } from '../../merge/reconcile';
import { backOffMinutes, type SyncBackend } from '../../scheduling/runner';
import { entryCount, mergeSnapshots, withoutRemoved, type Snapshot } from '../../merge/snapshot';
import { oversizedEntriesReport, type SyncReport, type OnOff } from '../../status/state';
import { contentOf, decodeSyncStorage, type SyncStorage } from './items';
import { planWrites } from './plan';
import { browserConfig } from './config';

const setAsideFormat = { version: 1, schema: v.looseObject({ key: v.string(), value: v.unknown() }) };

// This only saves work. A worker that was restarted and has forgotten it syncs once more, and finds nothing to do.
let lastWritten: Fields = {};

/** Tells whether a change to browser sync is this browser's own last write. */
function isOwnWrite(changes: Record<string, { newValue?: unknown }>): boolean {
  const written = lastWritten;
  lastWritten = {};
  return Object.entries(changes).every(
    ([key, { newValue }]) => key in written && canonicalJson(newValue) === canonicalJson(written[key]),
  );
}

function refused(error: unknown): never {
  throw new SyncError('browser-refused', causeOf(error));
}

function setAside(keys: string[], { raw }: SyncStorage): Promise<void> {
  return transact(async (storage) => {
    for (const key of keys) {
      const item = { key: `${SET_ASIDE_PREFIX}sync:${key}`, format: setAsideFormat };
      storage.set(item, { key, value: raw[key] });
    }
  });
}

async function send(known: Snapshot, remote: SyncStorage): Promise<SyncReport> {
  const { set, remove, thinned, omitted } = planWrites(known, remote);
  const replaced = remote.damaged.filter((key) => key in set || remove.includes(key));
  if (replaced.length > 0) await setAside(replaced, remote);
  if (remove.length > 0) await browser.storage.sync.remove(remove).catch(refused);
  if (Object.keys(set).length > 0) {
    lastWritten = set;
    await browser.storage.sync.set(set).catch(refused);
  }
  return { thinned, omitted, newer: remote.newer.length, damaged: remote.damaged.length - replaced.length };
}

async function exchange(): Promise<SyncReport | undefined> {
  const local = await readLocalSnapshot();
  const remote = decodeSyncStorage(await browser.storage.sync.get(null).catch(refused));
  if (entryCount(local) === 0 && Object.keys(remote.raw).length === 0) return undefined;

  const theirs = contentOf(remote);
  const { usable, overLimits } = withinLimits(theirs);
  const { changes, merged } = reconcile(local, usable, Date.now());
  // Storing comes first, since the write may replace items that only browser sync has.
  await saveMerged(changes);
  // Entries past the limits are not stored here, but they stay in browser sync like any other unknown data.
  const findings = await send(mergeSnapshots(merged, withoutRemoved(theirs, merged.removals)), remote);
  return { ...findings, ...oversizedEntriesReport(overLimits) };
}

export const browserBackend: SyncBackend<OnOff> = {
  ...browserConfig,
  bringsGames: true,
  afterOtherChange: 'soon',
  listen: (syncSoon) =>
    browser.storage.sync.onChanged.addListener((changes) => isOwnWrite(changes) || syncSoon()),
  exchange,
  minutesAfter: ({ failures }) => (failures > 0 ? backOffMinutes(failures) : undefined),
  // It never waits after a failure, so that a game from another browser arrives even while writing fails.
  waits: () => false,
};
