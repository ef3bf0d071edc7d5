import { oneSecondAfter, unixSecondsOf, type Day, type Moment } from './calendar';
import type { DatedGame } from './game';
import type { Language } from './language';

/** Lists the games of one date that the player removed. Without it, sync would bring them back from another browser. */
export interface Removal {
  kind: string;
  language: Language;
  date: Day;
  /** When each removed game was begun, in seconds since 1970 and in order. A later game of that date is not affected. */
  starts: number[];
}

export function orderedStarts(starts: number[]): number[] {
  return [...new Set(starts)].sort((a, b) => a - b);
}

export function removalOf({ kind, language, date, startedAt }: DatedGame): Removal {
  return { kind, language, date, starts: [unixSecondsOf(startedAt)] };
}

export function isRemoved({ startedAt }: { startedAt: Moment }, removal: Removal | undefined): boolean {
  return removal !== undefined && removal.starts.includes(unixSecondsOf(startedAt));
}

/** Moves a new game's start off the very second in which a removed one began, or it would count as removed too. */
export function unusedStartTime(now: Moment, removal: Removal | undefined): Moment {
  return isRemoved({ startedAt: now }, removal) ? unusedStartTime(oneSecondAfter(now), removal) : now;
}
