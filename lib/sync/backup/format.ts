export const BACKUP_FORMAT = 'wordish-backup';
export const BACKUP_VERSION = 2;
/** Ten years of all 44 dailies take at most a third of this, which leaves room for an editor's indentation. */
export const MAX_BACKUP_BYTES = 200_000_000;
