/**
 * The penalty for a lost game. The cost of a strategy is its total of guesses over all possible answers, plus `LOSS_PENALTY`
 * for each answer that it does not find in time. It is so large that no saving of guesses can make up for a loss.
 */
export const LOSS_PENALTY = 2 ** 18;

/** The number of lost games that a cost includes. */
export const lossesInCost = (cost: number): number => Math.floor(cost / LOSS_PENALTY);
/** The number of guesses that a cost includes. */
export const guessesInCost = (cost: number): number => cost % LOSS_PENALTY;

/** A lower bound on the cost: at best, one answer is found with the next guess and each other with the one after. */
export function leastCost(answers: number, tries: number): number {
  if (tries > 1) return 2 * answers - 1;
  return tries === 1 ? answers + (answers - 1) * LOSS_PENALTY : answers * LOSS_PENALTY;
}
