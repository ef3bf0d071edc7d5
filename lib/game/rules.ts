export interface Rules {
  /** The guesses allowed. */
  rows: number;
  /** The words to find at once. */
  boards: number;
}

/** Stored dailies, tallies, their synced forms and the coach's openers all rest on these, so they never change. */
export const CLASSIC: Rules = { rows: 6, boards: 1 };
