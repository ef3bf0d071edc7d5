import { momentOf } from '../game/calendar';
import { isOver, type Game } from '../game/game';
import type { Puzzle } from '../game/track';
import { gameItem } from '../storage/history/items';
import { changeHistory } from '../storage/history/change';
import { dealGame } from './deal';

/** Records that the player took a hint in this puzzle's game, and deals the game first if there is none yet. */
export function markHinted(puzzle: Puzzle): Promise<Game | undefined> {
  return changeHistory(async (storage) => {
    const game =
      (await storage.get(gameItem(puzzle))) ?? (await dealGame(storage, puzzle, momentOf(new Date())));
    if (!game || isOver(game)) return game;
    const hinted = { ...game, hinted: true };
    storage.set(gameItem(puzzle), hinted);
    return hinted;
  });
}
