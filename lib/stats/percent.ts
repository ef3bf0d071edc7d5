/** A whole percentage, which is 100 only for all and 0 only for none. */
export function percentOf(part: number, whole: number): number {
  if (part <= 0) return 0;
  return part >= whole ? 100 : Math.min(99, Math.max(1, Math.round((100 * part) / whole)));
}
