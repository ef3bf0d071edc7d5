import type { SyncCause } from './errors';
import type { Failure, Status } from './state';

/** A run of failed syncs that is serious enough for a notice on the game's screen. */
export interface LastingFailure {
  /** The time of its first failure, in milliseconds since 1970. This also identifies the run. */
  since: number;
  /** True if retrying alone is unlikely to help. */
  mustAct: boolean;
  error: Failure;
}

const NOTICE_AFTER_MS = 3 * 86_400_000;

const TRANSIENT_CAUSES: string[] = [
  ...(['browser-refused', 'offline', 'unreachable', 'timeout', 'cut-off'] satisfies SyncCause[]),
  ...(['busy', 'server-error', 'not-stored', 'not-saved', 'unexpected'] satisfies SyncCause[]),
];

/** The duration runs to the last try and not to now, so days with the browser closed do not raise a notice. */
export function lastingFailureOf(status: Status | undefined): LastingFailure | undefined {
  const { failingSince: since, lastError: error } = status ?? {};
  if (since === undefined || !error) return undefined;
  const mustAct = !TRANSIENT_CAUSES.includes(error.cause);
  return mustAct || error.at - since >= NOTICE_AFTER_MS ? { since, mustAct, error } : undefined;
}
