export interface Rules {
  /** The number of guesses allowed. */
  rows: number;
  /** The number of words to find at once. */
  boards: number;
}

// Stored and synced games, tallies and the coach's openers all depend on these numbers, so they must never change.

export const CLASSIC: Rules = { rows: 6, boards: 1 };

export const BOARDS_RULES = {
  'boards-2': { boards: 2, rows: 7 },
  'boards-4': { boards: 4, rows: 9 },
  'boards-8': { boards: 8, rows: 13 },
} as const satisfies Record<string, Rules>;

export type BoardsKind = keyof typeof BOARDS_RULES;
export const BOARDS_KINDS = Object.keys(BOARDS_RULES) as BoardsKind[];

/**
 * Whether a mode has one board and six rows, which the hard modes, the coach and sharing in words or as a picture need.
 */
export const isClassic = ({ rows, boards }: Rules): boolean => rows === CLASSIC.rows && boards === 1;

/** The number of bars in a mode's guess distribution. With unlimited guesses, a win in more than 20 counts as 20. */
export const distributionLength = ({ rows }: Rules): number => (rows === Infinity ? 20 : rows);
