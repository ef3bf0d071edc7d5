import { momentAfter, secondsOf, type Day, type Moment } from './calendar';
import type { DatedGame } from './game';
import type { Language } from './language';

/** The games of one date that the player removed. Absence never means deletion, so this is what travels. */
export interface Removal {
  /** The mode's name, unless it is the classic daily. */
  kind?: string;
  language: Language;
  date: Day;
  /** When each was begun, in seconds since 1970 and in order. That tells it from a later game of its date. */
  starts: number[];
}

export function orderedStarts(starts: number[]): number[] {
  return [...new Set(starts)].sort((a, b) => a - b);
}

export function removalOn(
  { kind, language, date }: Required<Omit<Removal, 'starts'>>,
  starts: number[],
): Removal {
  return { ...(kind !== 'daily' && { kind }), language, date, starts };
}

export const removalOf = (game: DatedGame): Removal => removalOn(game, [secondsOf(game.startedAt)]);

export function isRemoved({ startedAt }: { startedAt: Moment }, removal: Removal | undefined): boolean {
  return removal !== undefined && removal.starts.includes(secondsOf(startedAt));
}

/** A game begun in the very second of a removed one would be taken for it. */
export function freeStart(now: Moment, removal: Removal | undefined): Moment {
  return isRemoved({ startedAt: now }, removal) ? freeStart(momentAfter(now), removal) : now;
}
