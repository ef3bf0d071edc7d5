import { momentOf } from '../game/calendar';
import { isUnderWay, type Game } from '../game/game';
import type { Puzzle } from '../game/track';
import { gameItem } from '../storage/history/items';
import { changeHistory } from '../storage/history/change';
import { countInTally } from './count';
import { dealGame } from './deal';

interface Dealt {
  /** The game on the board now. It is still the old one if the player has yet to confirm giving it up. */
  game: Game | undefined;
  abandoned?: Game;
}

/**
 * Starts another game in a mode without dates. A game in progress is replaced, and counted as lost, only if `giveUpId`
 * is its id.
 */
export function startNextGame(puzzle: Puzzle, giveUpId?: string): Promise<Dealt> {
  return changeHistory(async (storage) => {
    const now = momentOf(new Date());
    const old = await storage.get(gameItem(puzzle));
    const isUntouched = old?.guesses.length === 0 && !old.hinted;
    if (isUnderWay(old) ? old?.id !== giveUpId : isUntouched) return { game: old };

    const abandoned = old && isUnderWay(old) ? { ...old, gaveUp: true, endedAt: now } : undefined;
    if (abandoned) await countInTally(storage, abandoned);
    const game = await dealGame(storage, puzzle, now);
    if (game) storage.set(gameItem(puzzle), game);
    return { game, abandoned };
  });
}

/** Stores a ready-made game, such as a challenge. If that game is already stored, its guesses so far are preserved. */
export function storeGivenGame(game: Game): Promise<Game> {
  return changeHistory(async (storage) => {
    const old = await storage.get(gameItem(game));
    if (old && old.id === game.id) return old;
    storage.set(gameItem(game), game);
    return game;
  });
}
