export type SyncCause =
  | 'browser-refused'
  | 'no-access'
  | 'plain-http'
  | 'offline'
  | 'unreachable'
  | 'timeout'
  | 'cut-off'
  | 'redirect'
  | 'download-redirect'
  | 'wrong-password'
  | 'locked-out'
  | 'forbidden'
  | 'missing-folder'
  | 'not-webdav'
  | 'login-page'
  | 'disk-full'
  | 'too-large'
  | 'not-stored'
  | 'busy'
  | 'server-error'
  | 'unreadable'
  | 'no-copy'
  | 'newer'
  | 'no-downloads'
  | 'asks-where'
  | 'not-saved'
  | 'unexpected';

/** A failure whose `kind` has a message for the player, under `sync.causes` in the strings. */
export class SyncError extends Error {
  constructor(
    readonly kind: SyncCause,
    readonly detail?: string,
  ) {
    super(detail ? `${kind}: ${detail}` : kind);
  }
}
