import { writeBackup } from '../backup/document';
import { SyncError } from '../errors';
import { readKept } from '../local';
import type { Carrier, Reason } from '../runner';
import type { Findings, Status, Switch } from '../state';
import { fileOf, nextCopy } from './copies';
import { saveToDownloads } from './save';
import { downloadsSwitch, hasDownloadsAccess, onDownloadsAccess, switchBackups } from './switch';

const DAY_MINUTES = 24 * 60;
const WEEK_MINUTES = 7 * DAY_MINUTES;

/** Negative once the week is up. A copy stamped in the future must not put the next one off. */
function minutesUntilDue({ lastSuccessAt = 0 }: Status): number {
  const passed = (Date.now() - lastSuccessAt) / 60_000;
  return passed < 0 ? -1 : WEEK_MINUTES - passed;
}

async function exchange(_: Switch, reason: Reason, before: Status): Promise<Findings | undefined> {
  const isWanted = reason === 'request' || before.failures > 0;
  if (!isWanted && minutesUntilDue(before) > 0) return undefined;
  if (!(await hasDownloadsAccess())) throw new SyncError('no-downloads');
  const kept = await readKept();
  const last = before.findings?.copy;
  const copy = await nextCopy(kept, last);
  if (copy.games === 0 || (copy === last && !isWanted)) return undefined;
  await saveToDownloads(fileOf(copy), writeBackup(kept, new Date()));
  return { copy };
}

function minutesAfter(status: Status): number {
  // Each try could show the browser's own dialog, so a refused one is not pressed.
  if (status.failures > 0) return status.lastError?.cause === 'asks-where' ? WEEK_MINUTES : DAY_MINUTES;
  return minutesUntilDue(status) > 0 ? minutesUntilDue(status) : DAY_MINUTES;
}

export const downloadsCarrier: Carrier<Switch> = {
  ...downloadsSwitch,
  bringsGames: false,
  listen: () => onDownloadsAccess(() => void switchBackups(true).catch(console.error)),
  exchange,
  minutesAfter,
  waits: (_, reason) => reason !== 'request',
};
