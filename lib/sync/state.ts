import * as v from 'valibot';
import { countSchema, idSchema } from '../storage/schemas';
import type { Slot } from '../storage/transaction';
import { shortName } from './canonical';

// What this browser keeps about its carriers. None of it travels.

/** Whether a carrier is on, and what it syncs with. */
export interface CarrierSwitch<Setup extends object> {
  setupSlot: Slot<Setup>;
  /** Undefined if the carrier is off. */
  setupFrom(stored: Setup | undefined): Setup | undefined;
}

/** The set-up of a carrier that needs no more than this. */
export interface Switch {
  isOn: boolean;
}

export const switchFormat = { version: 1, schema: v.looseObject({ isOn: v.boolean() }) };

/** What a sync that worked still has to tell the player. Each number is a count. */
export interface Findings {
  thinned?: number;
  omitted?: number;
  newer?: number;
  damaged?: number;
  /** The first few entries that were left out as past the limits. */
  overLimits?: string[];
  /** The name under which the server keeps the file that this sync replaced. */
  setAsideAs?: string;
  copy?: Copy;
}

/** The latest automatic backup. */
export interface Copy {
  /** The id in the names of its series of files. */
  series: string;
  turn: number;
  games: number;
  digest: string;
}

const NAMED = 10;

export function namesFinding(names: string[]): Findings {
  const overLimits = names.slice(0, NAMED).map(shortName);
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
  /** Since the last success. */
  failures: number;
  failingSince?: number;
  findings?: Findings;
}

const optionalCount = v.optional(countSchema);

const statusSchema = v.looseObject({
  lastSuccessAt: v.optional(v.number()),
  lastError: v.optional(v.looseObject({ at: v.number(), cause: v.string(), detail: v.optional(v.string()) })),
  failures: countSchema,
  failingSince: v.optional(v.number()),
  findings: v.optional(
    v.looseObject({
      thinned: optionalCount,
      omitted: optionalCount,
      newer: optionalCount,
      damaged: optionalCount,
      overLimits: v.optional(v.array(v.string())),
      setAsideAs: v.optional(v.string()),
      copy: v.optional(
        v.looseObject({ series: idSchema, turn: countSchema, games: v.number(), digest: v.string() }),
      ),
    }),
  ),
});

export function statusSlot(carrier: string): Slot<Status> {
  return { key: `sync:${carrier}-status`, format: { version: 1, schema: statusSchema } };
}
