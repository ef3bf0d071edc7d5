import { momentOf } from '../game/calendar';
import { isEasier, type Difficulty } from '../game/difficulty';
import { isOver, isUnderWay, type Game } from '../game/game';
import type { Puzzle } from '../game/track';
import { gameSlot, modeOf } from '../modes';
import { changeHistory } from '../storage/history/summary';

export function lowerDifficulty(puzzle: Puzzle, difficulty: Difficulty): Promise<Game | undefined> {
  return changeHistory(async (storage) => {
    const game = await storage.get(gameSlot(puzzle));
    if (!game || !isUnderWay(game) || !isEasier(difficulty, game.difficulty)) return game;
    const lowered = { ...game, difficulty };
    storage.set(gameSlot(puzzle), lowered);
    return lowered;
  });
}

export function markHinted(puzzle: Puzzle): Promise<Game | undefined> {
  const mode = modeOf(puzzle);
  return changeHistory(async (storage) => {
    const slot = mode.slot(puzzle);
    const game = (await storage.get(slot)) ?? (await mode.deal?.(storage, puzzle, momentOf(new Date())));
    if (!game || isOver(game)) return game;
    const hinted = { ...game, hinted: true };
    storage.set(slot, hinted);
    return hinted;
  });
}
