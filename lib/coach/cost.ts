/**
 * A cost is the guesses made over all the answers of a position, plus `LOSS` for each answer that is not
 * found in time. No saving of guesses can make up for a loss.
 */
export const LOSS = 2 ** 18;

export const lossesIn = (cost: number): number => Math.floor(cost / LOSS);
export const guessesIn = (cost: number): number => cost % LOSS;

/** No play does better: one answer at the first try, and all the others at the second. */
export function leastCost(answers: number, tries: number): number {
  if (tries > 1) return 2 * answers - 1;
  return tries === 1 ? answers + (answers - 1) * LOSS : answers * LOSS;
}
