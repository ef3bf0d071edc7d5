import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { isOutdated, migrateStored } from '../migrations/local';
import { reportProblem } from './problems';

/**
 * Describes one kind of stored value. Its schema is loose, so that unknown fields survive a rewrite. A higher version
 * needs a step in lib/migrations, unless the value is derived.
 */
export interface Format<T extends object> {
  version: number;
  schema: v.GenericSchema<unknown, T>;
  /** The value can be computed again, so one that is outdated or damaged simply counts as missing. */
  isDerived?: boolean;
}

/** A key of `storage.local`, with the format of its value. */
export interface StorageItem<T extends object> {
  key: string;
  format: Format<T>;
}

export type Decoded<T> =
  { state: 'ok'; value: T } | { state: 'missing' | 'newer' | 'damaged'; value?: undefined };

export type Changes = Record<string, { oldValue?: unknown; newValue?: unknown }>;

export class NewerFormatError extends Error {
  constructor(readonly key: string) {
    super(`"${key}" was stored by a newer version of Wordish. Update the extension to change it.`);
  }
}

export const SET_ASIDE_PREFIX = 'set-aside:';

/** A notice stays in storage until the player dismisses it, since the background may raise it while no page is open. */
const noticeItem = (key: string): StorageItem<object> => ({
  key,
  format: { version: 1, schema: v.looseObject({}) },
});

export const damageNoticeItem = noticeItem('damage-notice');
export const syncFullNoticeItem = noticeItem('sync-full-notice');

/** Validates a value that is already migrated. */
export function decode<T extends object>(format: Format<T>, raw: unknown): Decoded<T> {
  if (raw === undefined) return { state: 'missing' };
  const { version, ...fields } = (raw ?? {}) as Record<string, unknown>;
  const parsed = version === format.version ? v.safeParse(format.schema, fields) : undefined;
  if (parsed?.success) return { state: 'ok', value: parsed.output };
  if (format.isDerived) return { state: 'missing' };
  return { state: typeof version === 'number' && version > format.version ? 'newer' : 'damaged' };
}

/** Adds the version. The value goes through JSON, because Vue's proxies fail to store in Firefox and mangle arrays in Chrome. */
export function encode<T extends object>(format: Format<T>, value: T): unknown {
  return JSON.parse(JSON.stringify({ ...value, version: format.version }));
}

/**
 * Returns the value if this version can use it, and reports one that is newer or damaged. A damaged or outdated value
 * is then read in a transaction, which sets it aside or stores it migrated. If that fails, it stays as it is.
 */
export function decodeAndReport<T extends object>(item: StorageItem<T>, raw: unknown): T | undefined {
  const { state, value } = decode(item.format, raw);
  if (state === 'newer' || (state === 'damaged' && !isOutdated(item.key, raw)))
    reportProblem({ kind: state, key: item.key });
  if (state === 'damaged') transact((storage) => storage.get(item)).catch(() => undefined);
  return value;
}

/** Reads keys of `storage.local`, and migrates their values to the current formats. */
export async function readStored(keys: string[]): Promise<Record<string, unknown>> {
  return migrateStored(await browser.storage.local.get(keys));
}

export async function read<T extends object>(item: StorageItem<T>): Promise<T | undefined> {
  return decodeAndReport(item, (await readStored([item.key]))[item.key]);
}

export class Transaction {
  private readonly writes: Record<string, unknown> = {};
  private readonly removals = new Set<string>();
  private readonly newer = new Set<string>();
  private readonly found: Record<string, unknown> = {};

  async get<T extends object>(item: StorageItem<T>): Promise<T | undefined> {
    return (await this.getAll([item]))[0];
  }

  async getAll<T extends object>(items: readonly StorageItem<T>[]): Promise<(T | undefined)[]> {
    const stored = await browser.storage.local.get(items.map((item) => item.key));
    const migrated = await migrateStored(stored);
    Object.assign(this.found, migrated);
    return items.map(({ key, format }) => {
      if (key in this.writes) return decode(format, this.writes[key]).value;
      if (this.removals.has(key)) return undefined;
      const { state, value } = decode(format, migrated[key]);
      if (state === 'ok' && migrated[key] !== stored[key]) this.writes[key] = migrated[key];
      if (state === 'newer') this.newer.add(key);
      if (state === 'damaged') {
        this.writes[`${SET_ASIDE_PREFIX}${key}:${Date.now()}`] = { version: 1, key, value: stored[key] };
        this.removals.add(key);
        this.set(damageNoticeItem, {});
        reportProblem({ kind: 'damaged', key });
      }
      return value;
    });
  }

  /** Returns false if `get` found that a newer version of Wordish had stored this item. */
  canWrite(item: { key: string }): boolean {
    return !this.newer.has(item.key);
  }

  /** Call `get` on the item first: that is what protects a newer or damaged value. */
  set<T extends object>(item: StorageItem<T>, value: T): void {
    if (!this.canWrite(item)) throw new NewerFormatError(item.key);
    this.writes[item.key] = encode(item.format, value);
    this.removals.delete(item.key);
  }

  remove(item: { key: string }): void {
    if (!this.canWrite(item)) throw new NewerFormatError(item.key);
    delete this.writes[item.key];
    this.removals.add(item.key);
  }

  /** Lists what is about to be written or removed, in the form that `storage.onChanged` has. */
  changes(): Changes {
    const keys = [...Object.keys(this.writes), ...this.removals];
    return Object.fromEntries(
      keys.map((key) => [key, { oldValue: this.found[key], newValue: this.writes[key] }]),
    );
  }

  async commit(): Promise<void> {
    if (Object.keys(this.writes).length > 0) await browser.storage.local.set(this.writes);
    if (this.removals.size > 0) await browser.storage.local.remove([...this.removals]);
  }
}

/**
 * Reads, changes and writes under the one lock that all pages and the background share. Everything
 * that `change` sets lands in a single write. The lock is not re-entrant, and holds up every guess:
 * keep the network out of it.
 */
export function transact<R>(change: (storage: Transaction) => Promise<R>): Promise<R> {
  return navigator.locks.request('wordish-storage', async () => {
    const transaction = new Transaction();
    const result = await change(transaction);
    await transaction.commit();
    return result;
  });
}

/** Changes one item. Returning the value that was passed in writes nothing. */
export function update<T extends object, N extends T | undefined>(
  item: StorageItem<T>,
  change: (value: T | undefined) => N,
): Promise<N> {
  return transact(async (storage) => {
    const before = await storage.get(item);
    const after = change(before);
    if (after && after !== before) storage.set(item, after);
    return after;
  });
}
