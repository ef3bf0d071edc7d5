/** Rounds to a whole percentage, but never up to 100 or down to 0: 999 wins in 1,000 games give 99. */
export function percentOf(part: number, whole: number): number {
  if (part <= 0) return 0;
  return part >= whole ? 100 : Math.min(99, Math.max(1, Math.round((100 * part) / whole)));
}
