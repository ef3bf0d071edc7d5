import * as v from 'valibot';
import { countSchema, idSchema, storedObject } from '../../storage/schemas';
import type { StorageItem } from '../../storage/transaction';
import { shortName } from '../merge/json';

// These are the values that a browser stores about its sync backends. They are never synced.

/** Where a backend's set-up is stored, and how to tell from it whether the backend is on. */
export interface BackendConfig<Setup extends object> {
  setupItem: StorageItem<Setup>;
  /** Returns undefined if the backend is off. */
  setupFrom(stored: Setup | undefined): Setup | undefined;
}

/** The set-up of a backend that needs no account. */
export interface OnOff {
  isOn: boolean;
}

export const onOffFormat = { version: 1, schema: v.looseObject({ isOn: v.boolean() }) };

const gamesFoundSchema = storedObject({
  all: countSchema,
  /** How many of them this browser lacked. */
  added: countSchema,
});
export type GamesOnServer = v.InferOutput<typeof gamesFoundSchema>;

const copySchema = storedObject({
  /** A random id in the file names. Only files with this id are ever overwritten or removed. */
  series: idSchema,
  /** The series' files within the Downloads folder, the newest last. */
  files: v.optional(v.array(v.string())),
  /** The path that the browser gave it, if that is not the one asked for. */
  savedAs: v.optional(v.string()),
  games: v.number(),
  /** A hash of the content, to tell whether anything has changed since. */
  digest: v.string(),
});
/** The latest automatic backup. */
export type BackupCopy = v.InferOutput<typeof copySchema>;

const reportSchema = storedObject({
  /** How many dailies browser sync holds without their guesses, for lack of room. */
  thinned: v.optional(countSchema),
  /** How many entries did not fit in browser sync at all. */
  omitted: v.optional(countSchema),
  newer: v.optional(countSchema),
  damaged: v.optional(countSchema),
  /** The names of the first few entries that were skipped for exceeding the limits on an entry. */
  overLimits: v.optional(v.array(v.string())),
  /** The name under which the server keeps the file that this sync replaced. */
  setAsideAs: v.optional(v.string()),
  /** Whether the server's file can be replaced by a MOVE, once that has been tried. */
  canMove: v.optional(v.boolean()),
  /** What the server held when this account was connected. */
  firstFound: v.optional(gamesFoundSchema),
  copy: v.optional(copySchema),
});
/** What a successful sync reports to the player, or passes on to the next sync. */
export type SyncReport = v.InferOutput<typeof reportSchema>;

const MAX_NAMES = 10;

export function oversizedEntriesReport(names: string[]): SyncReport {
  const overLimits = names.slice(0, MAX_NAMES).map(shortName);
  return names.length > 0 ? { overLimits } : {};
}

const failureSchema = storedObject({
  /** Milliseconds since 1970. */
  at: v.number(),
  cause: v.string(),
  detail: v.optional(v.string()),
});
export type Failure = v.InferOutput<typeof failureSchema>;

const statusSchema = storedObject({
  lastSuccessAt: v.optional(v.number()),
  lastError: v.optional(failureSchema),
  /** How many syncs have failed since the last success. */
  failures: countSchema,
  failingSince: v.optional(v.number()),
  /** When the failed sync is next tried by itself. */
  retryAt: v.optional(v.number()),
  findings: v.optional(reportSchema),
});
export type Status = v.InferOutput<typeof statusSchema>;

export function statusItem(backend: string): StorageItem<Status> {
  return { key: `sync:${backend}-status`, format: { version: 2, schema: statusSchema } };
}
