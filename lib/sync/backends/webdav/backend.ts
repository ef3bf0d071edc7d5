import { backOffMinutes, type SyncTrigger, type SyncBackend } from '../../scheduling/runner';
import { SyncError } from '../../status/errors';
import type { Status, SyncReport } from '../../status/state';
import { webdavConfig, type Account } from './config';
import { exchange } from './exchange';

const PERIOD_MINUTES = 30;
// Servers lock out a client that keeps sending a wrong password, and Koofr's lock-out lasts an hour or more.
const LOGIN_PAUSE_MINUTES: Record<string, number> = { 'wrong-password': 6 * 60, 'locked-out': 2 * 60 };

const isLoginRefused = ({ failures, lastError }: Status): boolean =>
  failures > 0 && (lastError?.cause ?? '') in LOGIN_PAUSE_MINUTES;

function minutesAfter({ failures, lastError }: Status): number {
  if (failures === 0) return PERIOD_MINUTES;
  return LOGIN_PAUSE_MINUTES[lastError?.cause ?? ''] ?? backOffMinutes(failures);
}

function waits(status: Status, reason: SyncTrigger): boolean {
  const cause = status.lastError?.cause;
  if (reason === 'request' || reason === 'replace') return false;
  // A device that had no connection may have one again by the time that the player opens a page.
  if (reason === 'page') return cause !== 'offline' && cause !== 'unreachable';
  return reason === 'change' || reason === 'alarm' || isLoginRefused(status);
}

async function sync(account: Account, reason: SyncTrigger, before: Status): Promise<SyncReport> {
  try {
    return await exchange(account, reason, before);
  } catch (error) {
    if (!(error instanceof SyncError)) throw error;
    // An upload also seems lost when another browser uploads just after it. A second exchange merges with that file.
    if (error.kind === 'not-stored') return exchange(account, 'request', before);
    // "Too Many Requests" straight after a refused login is a lock-out, however the server words it.
    throw error.detail === '429' && isLoginRefused(before) ? new SyncError('locked-out') : error;
  }
}

export const webdavBackend: SyncBackend<Account> = {
  ...webdavConfig,
  bringsGames: true,
  afterOtherChange: 'later',
  exchange: sync,
  minutesAfter,
  waits,
};
