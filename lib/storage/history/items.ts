import type { DatedGame, Game } from '../../game/game';
import type { Removal } from '../../game/removal';
import type { Tally } from '../../game/tally';
import type { Puzzle, Track } from '../../game/track';
import { countsInOf, modeOf } from '../../modes';
import type { StorageItem } from '../transaction';
import {
  dailyFormat,
  trackLogFormat,
  removalFormat,
  tallyFormat,
  undatedFormat,
  type TrackLog,
} from './formats';

// These are the keys of storage.local under which games are stored. They must never change, so the classic modes keep
// the shorter keys that they had before there were other modes.

/** Names a dated game, or its removal. Without a `kind` it is the classic daily. */
type Dated = Pick<Puzzle, 'language' | 'date'> & { kind?: string };

export function dailyItem({ kind = 'daily', language, date }: Dated): StorageItem<DatedGame> {
  return { key: `${kind}:${language}:${date}`, format: dailyFormat };
}

export function removalItem({ kind = 'daily', language, date }: Dated): StorageItem<Removal> {
  return { key: `removed:${kind === 'daily' ? '' : `${kind}:`}${language}:${date}`, format: removalFormat };
}

export function tallyItem({ kind, id }: Pick<Tally, 'kind' | 'id'>): StorageItem<Tally> {
  return { key: `${kind === 'practice' ? 'tally' : 'variant-tally'}:${id}`, format: tallyFormat };
}

const wordsOf = (track: Track): string =>
  modeOf(track).hasLengths ? `${track.language}:${track.length}` : track.language;

export function logItem(track: Track): StorageItem<TrackLog> {
  return { key: `${track.kind}-log:${wordsOf(track)}`, format: trackLogFormat };
}

/** Returns the item that holds a puzzle's game, in any mode. */
export function gameItem(puzzle: Puzzle): StorageItem<Game> {
  const { countsIn } = modeOf(puzzle);
  if (countsIn === 'dailies') return dailyItem(puzzle);
  return { key: countsIn ? `${puzzle.kind}:${wordsOf(puzzle)}` : puzzle.kind, format: undatedFormat };
}

/** Tells which part of history a key belongs to, if any. */
export function historyPartOf(key: string): 'dailies' | 'tallies' | 'removals' | undefined {
  const [, prefix] = /^(.*?):/.exec(key) ?? [];
  if (prefix === 'removed') return 'removals';
  if (prefix === 'tally' || prefix === 'variant-tally') return 'tallies';
  return countsInOf(prefix) === 'dailies' ? 'dailies' : undefined;
}
