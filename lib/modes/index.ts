import type { Game } from '../game/game';
import type { Puzzle } from '../game/track';
import type { VariantName } from '../game/variants';
import type { Slot } from '../storage/transaction';
import { challenge } from './challenge';
import { daily } from './daily';
import type { Mode } from './mode';
import { practice } from './practice';

const AT_HAND = { daily, practice, challenge };

/** By the first word of their names. */
const LOADERS = new Map<string, () => Promise<{ modes: Partial<Record<VariantName, Mode>> }>>([
  ['boards', () => import('./boards')],
  ['evasive', () => import('./evasive')],
]);

export type ModeName = keyof typeof AT_HAND | VariantName;

/** The modes whose code is loaded. */
export const MODES: Record<string, Mode> = AT_HAND;

/** Does nothing for a name that this version lacks. */
export async function loadMode(name: string): Promise<void> {
  const load = LOADERS.get(name.split('-')[0] ?? '');
  if (load) Object.assign(MODES, (await load()).modes);
}

export function isModeName(name: string): name is ModeName {
  return Object.hasOwn(MODES, name);
}

/** Of a puzzle or a game. */
export function modeOf({ kind }: Pick<Puzzle, 'kind'>): Mode {
  const mode = MODES[kind];
  if (!mode) throw new Error(`There is no mode "${kind}". Add it to MODES, or wait for loadMode.`);
  return mode;
}

export function gameSlot(puzzle: Puzzle): Slot<Game> {
  return modeOf(puzzle).slot(puzzle);
}
