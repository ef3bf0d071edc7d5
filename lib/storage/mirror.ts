import { browser } from 'wxt/browser';
import { pageInputs } from '../frame/inputs';
import { isOutdated, migrateStored } from '../migrations/local';
import { causeOf, reportProblem } from './problems';
import { decodeAndReport, type StorageItem } from './transaction';

type Load = (items: readonly StorageItem<object>[]) => Promise<void>;

/** Returns a function that reads items in one call. `publish` gets each item's value, and then every change to it. */
export function createStorageMirror(publish: (key: string, value: object | undefined) => void): Load {
  const followed = new Map<string, StorageItem<object>>();
  const changed = new Set<string>();
  let reading: Promise<unknown> = Promise.resolve();

  browser.storage.local.onChanged.addListener((changes) => {
    for (const [key, { newValue }] of Object.entries(changes)) {
      const item = followed.get(key);
      if (!item) continue;
      changed.add(key);
      pageInputs.isStale = true;
      const value = decodeAndReport(item, newValue);
      // An outdated value is about to be stored again in the current format, which is another change.
      if (!isOutdated(key, newValue)) publish(key, value);
    }
  });

  async function read(items: StorageItem<object>[]): Promise<void> {
    let stored: Record<string, unknown> = {};
    try {
      const raw = await browser.storage.local.get(items.map((item) => item.key));
      // The cached frame is checked against storage as it is, without any migration.
      for (const { key } of items) pageInputs.stored[key] = raw[key];
      stored = await migrateStored(raw);
    } catch (error) {
      reportProblem({ kind: 'read-failed', cause: causeOf(error) });
      pageInputs.isStale = true;
    }
    // A change that came in during the read is at least as new as what was read.
    for (const item of items)
      if (!changed.has(item.key)) publish(item.key, decodeAndReport(item, stored[item.key]));
  }

  return async (items) => {
    const fresh = items.filter((item) => !followed.has(item.key) && followed.set(item.key, item));
    if (fresh.length > 0) reading = Promise.all([reading, read(fresh)]);
    await reading;
  };
}
