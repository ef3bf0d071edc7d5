export type SyncCause =
  | 'browser-refused'
  | 'no-access'
  | 'offline'
  | 'unreachable'
  | 'timeout'
  | 'redirect'
  | 'wrong-password'
  | 'forbidden'
  | 'missing-folder'
  | 'not-webdav'
  | 'login-page'
  | 'disk-full'
  | 'too-large'
  | 'busy'
  | 'server-error'
  | 'unreadable'
  | 'newer'
  | 'unexpected';

/** A failure that the catalogue of strings can put into words. */
export class SyncError extends Error {
  constructor(
    readonly kind: SyncCause,
    readonly detail?: string,
  ) {
    super(detail ? `${kind}: ${detail}` : kind);
  }
}
