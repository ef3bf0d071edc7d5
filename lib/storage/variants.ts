import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { findImpossibility } from '../game/game';
import type { Puzzle } from '../game/track';
import {
  BOARDS_KINDS,
  BOARDS_RULES,
  TALLY_KINDS,
  TALLY_ROWS,
  type BoardsDaily,
  type VariantTally,
} from '../game/variants';
import { countSchema, datedFields, tallyFields } from './history/games';
import { readEach } from './history/read';
import { accept, type Format, type Slot } from './transaction';

// What the modes beside the classic game keep for good. It is apart from history, and in no summary.

const TALLY_PREFIX = 'variant-tally:';

export const boardsShape = v.looseObject({
  ...datedFields,
  kind: v.picklist(BOARDS_KINDS),
  difficulty: v.literal('normal'),
});

export const boardsFormat: Format<BoardsDaily> = {
  version: 1,
  schema: v.pipe(
    boardsShape,
    v.check((game) => !findImpossibility(game, BOARDS_RULES[game.kind])),
  ),
};

export function boardsSlot({ kind, language, date }: Puzzle): Slot<BoardsDaily> {
  return { key: `${kind}:${language}:${date}`, format: boardsFormat };
}

export const variantTallyFormat: Format<VariantTally> = {
  version: 1,
  schema: v.pipe(
    v.looseObject({
      ...tallyFields,
      kind: v.picklist(TALLY_KINDS),
      wins: v.array(countSchema),
      lastWin: countSchema,
    }),
    v.forward(
      v.check(({ kind, wins }) => wins.length === TALLY_ROWS[kind]),
      ['wins'],
    ),
  ),
};

export function variantTallySlot(id: string): Slot<VariantTally> {
  return { key: TALLY_PREFIX + id, format: variantTallyFormat };
}

export const isBoardsKey = (key: string): boolean => BOARDS_KINDS.some((kind) => key.startsWith(`${kind}:`));
export const isVariantKey = (key: string): boolean => isBoardsKey(key) || key.startsWith(TALLY_PREFIX);

export interface VariantHistory {
  boards: BoardsDaily[];
  variantTallies: VariantTally[];
}

function collect(history: VariantHistory, key: string, raw: unknown): void {
  const game = isBoardsKey(key) && accept({ key, format: boardsFormat }, raw);
  const tally = key.startsWith(TALLY_PREFIX) && accept({ key, format: variantTallyFormat }, raw);
  if (game) history.boards.push(game);
  if (tally) history.variantTallies.push(tally);
}

export async function readVariants(): Promise<VariantHistory> {
  const history: VariantHistory = { boards: [], variantTallies: [] };
  await readEach(isVariantKey, (key, raw) => collect(history, key, raw));
  return history;
}

/** Calls back with what was just written. */
export function followVariants(listener: (changed: VariantHistory) => void): void {
  browser.storage.local.onChanged.addListener((changes) => {
    const changed: VariantHistory = { boards: [], variantTallies: [] };
    for (const [key, { newValue }] of Object.entries(changes)) collect(changed, key, newValue);
    if (changed.boards.length + changed.variantTallies.length > 0) listener(changed);
  });
}
