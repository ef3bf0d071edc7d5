import * as v from 'valibot';
import { isOver, type DatedGame } from '../../game/game';
import type { Puzzle } from '../../game/track';
import type { StorageItem, Transaction } from '../transaction';
import { dailyFormat } from './formats';
import { dailyItem } from './items';

// When one date was played in two browsers, only one of the games can count. The browser whose board lost keeps it
// under these keys, for the player to look at. It is in no figures, and is neither synced nor backed up.

export function otherBoardsItem(puzzle: Puzzle): StorageItem<{ games: DatedGame[] }> {
  return {
    key: `other-boards:${dailyItem(puzzle).key}`,
    format: { version: 1, schema: v.looseObject({ games: v.array(dailyFormat.schema) }) },
  };
}

/** This holds the game from another browser that replaced one of ours, until the player has been told. */
export const otherBoardNoticeItem: StorageItem<DatedGame> = {
  key: 'other-board-notice',
  format: dailyFormat,
};

/** A board that the winning copy merely continues is not lost. */
function isLost(board: DatedGame, winner: DatedGame): boolean {
  if (winner.result && winner.startedAt === board.startedAt && !isOver(board)) return false;
  return board.guesses.some((guess, row) => guess !== winner.guesses[row]);
}

/** Call this when a merge replaces a stored game. */
export async function saveReplacedBoard(
  storage: Transaction,
  board: DatedGame,
  winner: DatedGame,
): Promise<void> {
  if (!isLost(board, winner)) return;
  const item = otherBoardsItem(board);
  const stored = await storage.get(item);
  storage.set(item, { ...stored, games: [...(stored?.games ?? []), board] });
  const untold = await storage.get(otherBoardNoticeItem);
  if (!untold || untold.date <= winner.date) storage.set(otherBoardNoticeItem, winner);
}
