import * as v from 'valibot';
import { countSchema } from '../storage/games';
import type { Slot } from '../storage/record';

// What this browser keeps about its carriers. None of it travels.

export type CarrierName = 'browser' | 'webdav';

export interface BrowserSetup {
  isOn: boolean;
}

export interface Account {
  /** The folder's address, ending in a slash. */
  folder: string;
  user: string;
  password: string;
}

/** What a sync that worked still has to tell the player. Each is a count. */
export interface Findings {
  thinned?: number;
  omitted?: number;
  newer?: number;
  damaged?: number;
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
  findings?: Findings;
}

export const browserSetupSlot: Slot<BrowserSetup> = {
  key: 'sync:browser',
  format: { version: 1, schema: v.looseObject({ isOn: v.boolean() }) },
};

export const accountSlot: Slot<Account> = {
  key: 'sync:webdav',
  format: {
    version: 1,
    schema: v.looseObject({
      folder: v.pipe(v.string(), v.url(), v.regex(/^https?:\/\/.+\/$/)),
      user: v.string(),
      password: v.string(),
    }),
  },
};

const optionalCount = v.optional(countSchema);

const statusSchema = v.looseObject({
  lastSuccessAt: v.optional(v.number()),
  lastError: v.optional(v.looseObject({ at: v.number(), cause: v.string(), detail: v.optional(v.string()) })),
  failures: countSchema,
  findings: v.optional(
    v.looseObject({
      thinned: optionalCount,
      omitted: optionalCount,
      newer: optionalCount,
      damaged: optionalCount,
    }),
  ),
});

export function statusSlot(carrier: CarrierName): Slot<Status> {
  return { key: `sync:${carrier}-status`, format: { version: 1, schema: statusSchema } };
}
