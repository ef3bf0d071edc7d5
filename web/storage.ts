import { createStore, delMany, getMany, keys, setMany } from 'idb-keyval';
import type { Changes } from '@/lib/storage/transaction';

type Values = Record<string, unknown>;

const store = createStore('wordish', 'storage');
const otherTabs = new BroadcastChannel('wordish-storage');
const listeners: ((changes: Changes) => void)[] = [];

function notify(changed: string[], values: Values): void {
  const changes = Object.fromEntries(changed.map((key) => [key, { newValue: values[key] }]));
  // Each listener runs apart from the write, so one that throws cannot make a stored guess look failed.
  for (const listener of listeners) queueMicrotask(() => listener(changes));
}

function announce(changed: string[], values: Values): void {
  notify(changed, values);
  otherTabs.postMessage(changed);
}

/** Offers the part of an extension's `storage.local` that the pages use, on top of IndexedDB. */
export const local = {
  async get(wanted: string[]): Promise<Values> {
    const values = await getMany<unknown>(wanted, store);
    const entries = wanted.map((key, index) => [key, values[index]]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  },

  getKeys: (): Promise<string[]> => keys<string>(store),

  async set(values: Values): Promise<void> {
    await setMany(Object.entries(values), store);
    announce(Object.keys(values), values);
  },

  async remove(unwanted: string[]): Promise<void> {
    await delMany(unwanted, store);
    announce(unwanted, {});
  },

  onChanged: { addListener: (listener: (changes: Changes) => void): void => void listeners.push(listener) },
};

// Another tab sends only the keys. Its message can arrive after a later write, so its values could be out of date.
otherTabs.onmessage = async ({ data }: MessageEvent<string[]>) => notify(data, await local.get(data));

// A page that the Back button restores from memory has missed those messages.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
