import * as v from 'valibot';
import { countSchema, idSchema } from '../../storage/schemas';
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

/** What a successful sync reports to the player, or passes on to the next sync. */
export interface SyncReport {
  /** How many dailies browser sync holds without their guesses, for lack of room. */
  thinned?: number;
  /** How many entries did not fit in browser sync at all. */
  omitted?: number;
  newer?: number;
  damaged?: number;
  /** The names of the first few entries that were skipped for exceeding the limits on an entry. */
  overLimits?: string[];
  /** The name under which the server keeps the file that this sync replaced. */
  setAsideAs?: string;
  /** Whether the server's file can be replaced by a MOVE, once that has been tried. */
  canMove?: boolean;
  /** What the server held when this account was connected. */
  firstFound?: GamesFound;
  copy?: Copy;
}

export interface GamesFound {
  all: number;
  /** How many of them this browser lacked. */
  added: number;
}

/** The latest automatic backup. */
export interface Copy {
  /** A random id in the file names. Only files with this id are ever overwritten or removed. */
  series: string;
  /** The series' files within the Downloads folder, the newest last. */
  files?: string[];
  /** The path that the browser gave it, if that is not the one asked for. */
  savedAs?: string;
  games: number;
  /** A hash of the content, to tell whether anything has changed since. */
  digest: string;
}

const MAX_NAMES = 10;

export function overLimitsReport(names: string[]): SyncReport {
  const overLimits = names.slice(0, MAX_NAMES).map(shortName);
  return names.length > 0 ? { overLimits } : {};
}

export interface Failure {
  /** Milliseconds since 1970. */
  at: number;
  cause: string;
  detail?: string;
}

export interface Status {
  lastSuccessAt?: number;
  lastError?: Failure;
  /** How many syncs have failed since the last success. */
  failures: number;
  failingSince?: number;
  /** When the failed sync is next tried by itself. */
  retryAt?: number;
  findings?: SyncReport;
}

const optionalCount = v.optional(countSchema);
const optionalText = v.optional(v.string());
const optionalTexts = v.optional(v.array(v.string()));

const statusSchema = v.looseObject({
  lastSuccessAt: v.optional(v.number()),
  lastError: v.optional(v.looseObject({ at: v.number(), cause: v.string(), detail: optionalText })),
  failures: countSchema,
  failingSince: v.optional(v.number()),
  retryAt: v.optional(v.number()),
  findings: v.optional(
    v.looseObject({
      thinned: optionalCount,
      omitted: optionalCount,
      newer: optionalCount,
      damaged: optionalCount,
      overLimits: optionalTexts,
      setAsideAs: optionalText,
      canMove: v.optional(v.boolean()),
      firstFound: v.optional(v.looseObject({ all: countSchema, added: countSchema })),
      copy: v.optional(
        v.looseObject({
          series: idSchema,
          files: optionalTexts,
          savedAs: optionalText,
          games: v.number(),
          digest: v.string(),
        }),
      ),
    }),
  ),
});

export function statusItem(backend: string): StorageItem<Status> {
  return { key: `sync:${backend}-status`, format: { version: 2, schema: statusSchema } };
}
