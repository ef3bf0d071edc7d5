import * as v from 'valibot';
import type { Day } from '../../game/calendar';
import { daySchema } from '../schemas';
import { update, type StorageItem } from '../transaction';

/** Which notices and offers the player has seen, so that they are not repeated. It is never synced. */
export interface AdviceLog {
  /** The latest date among the games dated ahead, when the player chose to keep them. */
  keptUpTo?: Day;
  /** The day on which a backup was first offered. */
  offeredOn?: Day;
  /** The day of the last Export. */
  exportedOn?: Day;
  welcomeDismissed?: boolean;
  linksDismissed?: boolean;
  /** For each sync backend, the run of failures whose notice the player dismissed. */
  troubles?: Record<string, { since: number; mustAct: boolean }>;
}

export const adviceItem: StorageItem<AdviceLog> = {
  key: 'advice',
  format: {
    version: 1,
    schema: v.looseObject({
      keptUpTo: v.optional(daySchema),
      offeredOn: v.optional(daySchema),
      exportedOn: v.optional(daySchema),
      welcomeDismissed: v.optional(v.boolean()),
      linksDismissed: v.optional(v.boolean()),
      troubles: v.optional(v.record(v.string(), v.looseObject({ since: v.number(), mustAct: v.boolean() }))),
    }),
  },
};

export function logAdvice(changes: AdviceLog): Promise<AdviceLog> {
  return update(adviceItem, (stored) => ({ ...stored, ...changes }));
}
