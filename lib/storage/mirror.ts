import { browser } from 'wxt/browser';
import { drawnFrom } from '../frame/basis';
import { causeOf, reportProblem } from './problems';
import { accept, type Slot } from './transaction';

type Load = (slots: readonly Slot<object>[]) => Promise<void>;

/** Returns a function that reads slots in one call and from then on publishes their every change. */
export function createMirror(publish: (key: string, value: object | undefined) => void): Load {
  const followed = new Map<string, Slot<object>>();
  const changed = new Set<string>();
  let reading: Promise<unknown> = Promise.resolve();

  browser.storage.local.onChanged.addListener((changes) => {
    for (const [key, { newValue }] of Object.entries(changes)) {
      const slot = followed.get(key);
      if (!slot) continue;
      changed.add(key);
      drawnFrom.isSpoilt = true;
      publish(key, accept(slot, newValue));
    }
  });

  async function read(slots: Slot<object>[]): Promise<void> {
    let stored: Record<string, unknown> = {};
    try {
      stored = await browser.storage.local.get(slots.map((slot) => slot.key));
    } catch (error) {
      reportProblem({ kind: 'read-failed', cause: causeOf(error) });
      drawnFrom.isSpoilt = true;
    }
    for (const { key } of slots) drawnFrom.stored[key] = stored[key];
    // A change that came in during the read is at least as new as what was read.
    for (const slot of slots) if (!changed.has(slot.key)) publish(slot.key, accept(slot, stored[slot.key]));
  }

  return async (slots) => {
    const fresh = slots.filter((slot) => !followed.has(slot.key) && followed.set(slot.key, slot));
    if (fresh.length > 0) reading = Promise.all([reading, read(fresh)]);
    await reading;
  };
}
