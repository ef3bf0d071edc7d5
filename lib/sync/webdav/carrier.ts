import { writeBackup } from '../backup/document';
import { BackupError, readBackup, type Backup } from '../backup/read';
import { SyncError } from '../errors';
import { absorb, readLocal } from '../local';
import { backOffMinutes, type Carrier, type Reason } from '../runner';
import { mergeSnapshots, newsFor, sizeOf, snapshotOf } from '../snapshot';
import { accountSlot, type Account, type Findings, type Status } from '../state';
import { hasAccess } from './account';
import { getFile, putFile } from './client';

const PERIOD_MINUTES = 30;
// Servers lock out an address that keeps trying a wrong password.
const LOCKED_OUT_MINUTES = 6 * 60;

/** Undefined for an unreadable file that the player has agreed to replace. */
function open(bytes: Uint8Array, mayReplace: boolean): Backup | undefined {
  try {
    return readBackup(bytes);
  } catch (error) {
    if (!(error instanceof BackupError)) throw error;
    if (error.kind === 'web-page') throw new SyncError('login-page');
    if (error.kind === 'newer') throw new SyncError('newer');
    if (!mayReplace) throw new SyncError('unreadable', error.kind);
    return undefined;
  }
}

async function exchange(account: Account, reason: Reason): Promise<Findings> {
  if (!(await hasAccess(account.folder))) throw new SyncError('no-access');
  const bytes = await getFile(account);
  const backup = bytes && open(bytes, reason === 'replace');
  const theirs = backup?.snapshot ?? snapshotOf();
  const local = await readLocal();
  await absorb(newsFor(local, theirs));
  if (sizeOf(newsFor(theirs, local)) > 0 || (bytes && !backup)) {
    await putFile(account, writeBackup(mergeSnapshots(theirs, local), new Date(), backup?.remainder));
  }
  return { damaged: backup?.leftOut.length ?? 0 };
}

const isLockedOut = ({ lastError }: Status): boolean => lastError?.cause === 'wrong-password';

function minutesAfter(status: Status): number {
  if (status.failures === 0) return PERIOD_MINUTES;
  return isLockedOut(status) ? LOCKED_OUT_MINUTES : backOffMinutes(status.failures);
}

function waits(status: Status, reason: Reason): boolean {
  if (reason === 'request' || reason === 'replace') return false;
  return reason === 'change' || reason === 'alarm' || isLockedOut(status);
}

export const webdavCarrier: Carrier<Account> = {
  name: 'webdav',
  setupSlot: accountSlot,
  setupFrom: (stored) => stored,
  exchange,
  minutesAfter,
  waits,
};
