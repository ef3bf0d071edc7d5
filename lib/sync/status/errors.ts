import type { Text } from '#catalogues';

/** Each cause is named after its message for the player. */
export type SyncCause = keyof Text['sync']['causes'];

export class SyncError extends Error {
  constructor(
    readonly kind: SyncCause,
    readonly detail?: string,
  ) {
    super(detail ? `${kind}: ${detail}` : kind);
  }
}
