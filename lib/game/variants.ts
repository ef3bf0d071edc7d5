import type { DatedGame } from './game';
import type { Rules } from './rules';
import type { Tally } from './tally';

// The modes beside the classic game. Their stored and synced forms rest on these figures, so they never change.

export const BOARDS_RULES = {
  'boards-2': { boards: 2, rows: 7 },
  'boards-4': { boards: 4, rows: 9 },
  'boards-8': { boards: 8, rows: 13 },
} as const satisfies Record<string, Rules>;

export type BoardsKind = keyof typeof BOARDS_RULES;
export const BOARDS_KINDS = Object.keys(BOARDS_RULES) as BoardsKind[];

export const EVASIVE_RULES: Rules = { boards: 1, rows: Infinity };

/** The counts of wins in each endless mode's tally. The evasive mode's last also takes every longer win. */
export const TALLY_ROWS = {
  'boards-2-practice': BOARDS_RULES['boards-2'].rows,
  'boards-4-practice': BOARDS_RULES['boards-4'].rows,
  'boards-8-practice': BOARDS_RULES['boards-8'].rows,
  evasive: 20,
};

export type TallyKind = keyof typeof TALLY_ROWS;
export const TALLY_KINDS = Object.keys(TALLY_ROWS) as TallyKind[];

export type VariantName = BoardsKind | TallyKind;

export interface BoardsDaily extends DatedGame {
  kind: BoardsKind;
}

export interface VariantTally extends Tally {
  kind: TallyKind;
}
