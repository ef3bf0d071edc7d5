import type { Game } from '../game/game';
import type { Puzzle } from '../game/puzzle';
import type { Slot } from '../storage/record';
import { challenge } from './challenge';
import { daily } from './daily';
import type { Mode } from './mode';
import { practice } from './practice';

export const MODES = { daily, practice, challenge };

export type ModeName = keyof typeof MODES;

export function isModeName(name: string): name is ModeName {
  return Object.hasOwn(MODES, name);
}

/** Of a puzzle or a game. */
export function modeOf({ kind }: Pick<Puzzle, 'kind'>): Mode {
  if (!isModeName(kind)) throw new Error(`There is no mode "${kind}". Add it to MODES.`);
  return MODES[kind];
}

export function gameSlot(puzzle: Puzzle): Slot<Game> {
  return modeOf(puzzle).slot(puzzle);
}
