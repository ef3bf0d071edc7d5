/** From easiest to hardest. */
export const DIFFICULTIES = ['normal', 'hard', 'ultra'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export function isEasier(difficulty: Difficulty, than: Difficulty): boolean {
  return DIFFICULTIES.indexOf(difficulty) < DIFFICULTIES.indexOf(than);
}
