import { pick } from 'es-toolkit';
import { saveMerged } from '../../merge/save';
import { BackupError } from '../../backup/body';
import { readDeviceSettings, restoreDeviceSettings } from '../../backup/device-settings';
import { withoutUnwritable, writeBackup } from '../../backup/document';
import { MAX_BACKUP_BYTES } from '../../backup/format';
import { readBackup, type Backup } from '../../backup/read';
import { SyncError } from '../../status/errors';
import { isLimitError } from '../../merge/limits';
import { readLocalSnapshot } from '../../merge/local';
import { reconcile } from '../../merge/reconcile';
import { type SyncTrigger } from '../../scheduling/runner';
import { snapshotOf, type Snapshot } from '../../merge/snapshot';
import { oversizedEntriesReport, type SyncReport, type Status } from '../../status/state';
import { hasAccess } from './account';
import { isForbiddenByStores } from './address';
import { getFile } from './client';
import { countGamesOnServer, needsUpload } from './plan';
import { type Account } from './config';
import { putFile, replaceFile, setFileAside } from './upload';

// Browsers of different makes share this file, so one must not switch off another's browser sync through it.
const SHARED_DEVICE_SETTINGS = ['reminders'];

/** What was found on the server. */
interface Found {
  bytes?: Uint8Array<ArrayBuffer>;
  backup?: Backup;
  /** The file must be written even if this browser has nothing to add. */
  needsWrite?: boolean;
  /** Writing the file would lose some of it, so a copy is made first. */
  needsCopy?: boolean;
}

async function fetchBackup(account: Account, mayReplace: boolean): Promise<Found> {
  const bytes = await getFile(account);
  if (typeof bytes === 'string') return { needsWrite: bytes === 'unproven' };
  try {
    const backup = await readBackup(new Blob([bytes]));
    const unread = withoutUnwritable(backup.unread);
    return { bytes, backup: { ...backup, unread }, needsCopy: unread !== backup.unread };
  } catch (error) {
    if (!(error instanceof BackupError)) throw error;
    if (error.kind === 'web-page') throw new SyncError('login-page');
    if (error.kind === 'newer') throw new SyncError('newer');
    // An upload was cut before its first entry.
    if (error.kind === 'empty' || error.kind === 'truncated') return { needsWrite: true };
    if (!mayReplace) throw new SyncError('unreadable', error.kind);
    return { bytes, needsWrite: true, needsCopy: true };
  }
}

async function send(
  account: Account,
  merged: Snapshot,
  found: Found,
  canMove?: boolean,
): Promise<SyncReport> {
  const { bytes, backup, needsWrite, needsCopy } = found;
  if (!needsWrite && !needsUpload(merged, backup)) return {};
  const device = { ...backup?.device, ...pick(await readDeviceSettings(), SHARED_DEVICE_SETTINGS) };
  const text = writeBackup(merged, new Date(), { device, unread: backup?.unread });
  const whole = bytes && bytes.length <= MAX_BACKUP_BYTES ? bytes : undefined;
  const findings = needsCopy ? { setAsideAs: await setFileAside(account, whole) } : {};
  if (bytes) return { ...findings, canMove: await replaceFile(account, text, canMove) };
  await putFile(account, text);
  return findings;
}

export async function exchange(account: Account, reason: SyncTrigger, before: Status): Promise<SyncReport> {
  if (isForbiddenByStores(account.folder)) throw new SyncError('plain-http');
  if (!(await hasAccess(account.folder))) throw new SyncError('no-access');
  const found = await fetchBackup(account, reason === 'replace');
  const local = await readLocalSnapshot();
  const { changes, merged } = reconcile(local, found.backup?.snapshot ?? snapshotOf(), Date.now());
  const { canMove, firstFound } = before.findings ?? {};
  // Connecting may be a restore after an uninstall. From then on, each browser's reminders are its own.
  if (!firstFound && found.backup)
    await restoreDeviceSettings(pick(found.backup.device, SHARED_DEVICE_SETTINGS));
  await saveMerged(changes);
  const findings = await send(account, merged, found, canMove);
  const leftOut = found.backup?.leftOut ?? [];
  const overLimits = leftOut.filter(({ flaw }) => isLimitError(flaw.kind)).map(({ name }) => String(name));
  return {
    canMove,
    firstFound: firstFound ?? countGamesOnServer(found.backup?.snapshot ?? snapshotOf(), local),
    ...findings,
    damaged: leftOut.length - overLimits.length,
    ...oversizedEntriesReport(overLimits),
  };
}
