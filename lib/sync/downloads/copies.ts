import { sum } from '../../stats/stats';
import { randomId } from '../../storage/random-id';
import { canonical } from '../canonical';
import { amountsIn, type Snapshot } from '../snapshot';
import type { Copy } from '../state';

// Copies take turns under a few names, because Firefox forgets its downloads when it closes and could not remove one.
const KEPT_COPIES = 4;

/** Within the browser's Downloads folder. */
export const fileOf = ({ series, turn }: Copy): string => `Wordish/wordish-${series}-${turn}.json`;

/** Removed games are counted, so this never falls unless something was lost. */
function gamesEverPlayed(snapshot: Snapshot): number {
  const { dailies, practiceGames } = amountsIn(snapshot);
  return dailies + practiceGames + sum([...snapshot.removals.values()].map(({ starts }) => starts.length));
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
  const games = gamesEverPlayed(snapshot);
  const digest = await digestOf(snapshot);
  if (!last || games < last.games) return { series: randomId(), turn: 1, games, digest };
  return digest === last.digest ? last : { ...last, turn: (last.turn % KEPT_COPIES) + 1, games, digest };
}
