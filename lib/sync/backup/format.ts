export const BACKUP_FORMAT = 'wordish-backup';
export const BACKUP_VERSION = 1;
export const MAX_BACKUP_BYTES = 20_000_000;
