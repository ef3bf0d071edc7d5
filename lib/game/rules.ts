export interface Rules {
  /** The guesses allowed. */
  rows: number;
  /** The words to find at once. */
  boards: number;
}

// Stored games, tallies, their synced forms and the coach's openers all rest on these figures, so they never change.

export const CLASSIC: Rules = { rows: 6, boards: 1 };

export const BOARDS_RULES = {
  'boards-2': { boards: 2, rows: 7 },
  'boards-4': { boards: 4, rows: 9 },
  'boards-8': { boards: 8, rows: 13 },
} as const satisfies Record<string, Rules>;

export type BoardsKind = keyof typeof BOARDS_RULES;
export const BOARDS_KINDS = Object.keys(BOARDS_RULES) as BoardsKind[];

/** The hard modes, the coach, and sharing in words or as a picture all need these rules. */
export const isClassic = ({ rows, boards }: Rules): boolean => rows === CLASSIC.rows && boards === 1;

/** The most guesses that the figures tell apart. Where there is no limit, every longer win counts as this. */
export const countedRows = ({ rows }: Rules): number => (rows === Infinity ? 20 : rows);
