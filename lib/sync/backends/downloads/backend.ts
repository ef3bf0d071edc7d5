import { dayOf } from '../../../game/calendar';
import { readDeviceSettings } from '../../backup/device-settings';
import { writeBackup } from '../../backup/document';
import { SyncError } from '../../status/errors';
import { readLocal } from '../../merge/local';
import type { SyncBackend, Reason } from '../../scheduling/runner';
import type { Findings, Status, Switch } from '../../status/state';
import { hasDownloadsAccess, onDownloadsAccess, switchBackups } from './access';
import { fileFor, filesAfter, nextCopy } from './copies';
import { removeFromDownloads, saveToDownloads } from './save';
import { downloadsSwitch } from './switch';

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
  const kept = await readLocal();
  const last = before.findings?.copy;
  const copy = await nextCopy(kept, last);
  if (copy.games === 0 || (copy === last && !isWanted)) return undefined;
  const now = new Date();
  const file = fileFor(copy, dayOf(now));
  const text = writeBackup(kept, now, { device: await readDeviceSettings() });
  const { savedAs, wasAsked } = await saveToDownloads(file, text);
  if (savedAs) return { copy: { ...copy, savedAs } };
  // With nothing new, the copy only takes the place of the last one.
  const { kept: files, spare } = filesAfter(copy, file, copy === last && !last.savedAs);
  // Removing would bring up the browser's dialog again.
  if (!wasAsked) for (const old of spare) await removeFromDownloads(old, text);
  return { copy: { series: copy.series, games: copy.games, digest: copy.digest, files } };
}

function minutesAfter(status: Status): number {
  // Each try could show the browser's own dialog, so a refused one is not pressed.
  if (status.failures > 0) return status.lastError?.cause === 'asks-where' ? WEEK_MINUTES : DAY_MINUTES;
  return minutesUntilDue(status) > 0 ? minutesUntilDue(status) : DAY_MINUTES;
}

export const downloadsBackend: SyncBackend<Switch> = {
  ...downloadsSwitch,
  bringsGames: false,
  listen: () => onDownloadsAccess(() => void switchBackups(true).catch(console.error)),
  exchange,
  minutesAfter,
  waits: (_, reason) => reason !== 'request',
};
