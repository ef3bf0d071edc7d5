import * as v from 'valibot';
import { fnv1a } from '../../game/hash';
import type { Summary } from '../../stats/summary';
import type { StorageItem } from '../transaction';

export interface StoredSummary {
  /** This is a new random id after every change of history, so a rebuild can tell that it has become outdated. */
  stamp: string;
  /** The summary as JSON. It is missing while the summary waits to be rebuilt. */
  json?: string;
  /** A checksum of `json` is used instead of a schema, because it also catches a wrong figure. */
  checksum?: number;
}

export const summaryItem: StorageItem<StoredSummary> = {
  key: 'summary',
  // Raise the version with any change to `Summary` or to what it counts. An older one is then rebuilt.
  format: {
    version: 4,
    isDerived: true,
    schema: v.object({ stamp: v.string(), json: v.optional(v.string()), checksum: v.optional(v.number()) }),
  },
};

export function parseSummary(stored: StoredSummary | undefined): Summary | undefined {
  return stored?.json && fnv1a(stored.json) === stored.checksum ? JSON.parse(stored.json) : undefined;
}
