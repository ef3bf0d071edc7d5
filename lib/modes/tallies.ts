import type { Moment } from '../game/calendar';
import type { Result } from '../game/game';
import { withRestartsNoted } from '../stats/restart';
import { withResult, type Tally } from '../game/tally';
import { randomId } from '../storage/random-id';
import type { Slot, Transaction } from '../storage/transaction';
import { restartsFrom } from '../storage/restarts';
import { settingsSlot } from '../storage/settings';

interface OwnTally<T extends Tally> {
  /** Undefined until this browser has counted a game. */
  id: string | undefined;
  slotOf: (id: string) => Slot<T>;
  begin: (id: string) => T;
}

/** Counts a game in this browser's tally, and gives the tally's id. */
export async function raiseTally<T extends Tally>(
  storage: Transaction,
  { id, slotOf, begin }: OwnTally<T>,
  { result, hinted, endedAt }: { result: Result; hinted?: boolean; endedAt: Moment },
): Promise<string> {
  const own = id === undefined ? undefined : await storage.get(slotOf(id));
  // A lost tally gets a new id: restarting the old one at zero would lose to its synced copy in a merge.
  const tally = own ?? begin(randomId());
  const raised = withResult(tally, result, hinted === true, endedAt);
  const restarts = restartsFrom(await storage.get(settingsSlot));
  storage.set(slotOf(tally.id), withRestartsNoted(tally, raised, restarts));
  return tally.id;
}
