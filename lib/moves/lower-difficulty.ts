import { isEasier, type Difficulty } from '../game/difficulty';
import { isUnderWay, type Game } from '../game/game';
import type { Puzzle } from '../game/track';
import { gameSlot } from '../storage/history/slots';
import { changeHistory } from '../storage/history/change';

export function lowerDifficulty(puzzle: Puzzle, difficulty: Difficulty): Promise<Game | undefined> {
  return changeHistory(async (storage) => {
    const game = await storage.get(gameSlot(puzzle));
    if (!game || !isUnderWay(game) || !isEasier(difficulty, game.difficulty)) return game;
    const lowered = { ...game, difficulty };
    storage.set(gameSlot(puzzle), lowered);
    return lowered;
  });
}
