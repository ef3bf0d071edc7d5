import { isUnderWay, type Game } from '../game/game';
import { gameItem } from '../storage/history/items';
import { update } from '../storage/transaction';

/** Undoes the last guess of `seen`, the game as this page shows it, unless another page has changed the game since. */
export function undoLastGuess(seen: Game): Promise<Game | undefined> {
  return update(gameItem(seen), (game) =>
    game && isUnderWay(game) && game.id === seen.id && game.guesses.join() === seen.guesses.join()
      ? { ...game, guesses: game.guesses.slice(0, -1) }
      : game,
  );
}
