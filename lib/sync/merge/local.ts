import { pick } from 'es-toolkit';
import type { Tally } from '../../game/tally';
import { readHistory } from '../../storage/history/read';
import { settingsItem } from '../../storage/settings';
import { read } from '../../storage/transaction';
import { withoutUnknownFields } from './daily-fields';
import { brokenLimit } from './limits';
import { snapshotOf, type Snapshot } from './snapshot';

const TALLY_FIELDS = [
  ...(['id', 'kind', 'language', 'length', 'wins', 'losses', 'hinted'] as const),
  ...(['streak', 'maxStreak', 'lastWin', 'lastPlayedAt', 'latestGames', 'isClosed'] as const),
];

/**
 * Reads all that this browser syncs and backs up. Version 1.0.0 stored unknown fields of any size. Those stay in
 * storage, but are left out here, because one of them would make Firefox refuse every write to browser sync.
 */
export async function readLocalSnapshot(): Promise<Snapshot> {
  const [{ dailies, tallies, removals }, settings] = await Promise.all([readHistory(), read(settingsItem)]);
  const fields = Object.entries(settings?.fields ?? {}).filter((entry) => !entry.some(brokenLimit));
  return snapshotOf({
    dailies: [...dailies.values()].map((game) => (brokenLimit(game) ? withoutUnknownFields(game) : game)),
    tallies: [...tallies.values()].map((tally): Tally =>
      brokenLimit(tally) ? pick(tally, TALLY_FIELDS) : tally,
    ),
    removals: removals.values(),
    records: settings?.records,
    restarts: settings?.restarts,
    settings: Object.fromEntries(fields),
  });
}
