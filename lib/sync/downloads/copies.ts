import { gamesIn } from '../../game/tally';
import { randomId } from '../../storage/random-id';
import { canonical } from '../canonical';
import type { Snapshot } from '../snapshot';
import type { Copy } from '../state';

// Copies take turns under a few names, because Firefox forgets its downloads when it closes and could not remove one.
const KEPT_COPIES = 4;

/** Within the browser's Downloads folder. */
export const fileOf = ({ series, turn }: Copy): string => `Wordish/wordish-${series}-${turn}.json`;

/** Removed games are counted, so this never falls unless something was lost. */
function gamesOf({ dailies, removals, tallies, boards, variantTallies }: Snapshot): number {
  const counts = [
    ...[...tallies.values(), ...variantTallies.values()].map(gamesIn),
    ...[...removals.values()].map(({ starts }) => starts.length),
  ];
  return counts.reduce((sum, count) => sum + count, dailies.size + boards.size);
}

async function digestOf(snapshot: Snapshot): Promise<string> {
  const text = new TextEncoder().encode(canonical(Object.values(snapshot).map(Object.fromEntries)));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', text))));
}

/**
 * Gives `last` itself if nothing has changed. A fresh install, or one that has lost games, begins a new series, so
 * no fuller copy is ever overwritten.
 */
export async function nextCopy(snapshot: Snapshot, last: Copy | undefined): Promise<Copy> {
  const [games, digest] = [gamesOf(snapshot), await digestOf(snapshot)];
  if (!last || games < last.games) return { series: randomId(), turn: 1, games, digest };
  return digest === last.digest ? last : { ...last, turn: (last.turn % KEPT_COPIES) + 1, games, digest };
}
