/** Splits a word list into its words. This is not in lists.ts, so that the coach's worker imports no extension API. */
export const splitWordList = (text: string): string[] => text.split('\n').filter(Boolean);

/**
 * Looks a word up in the raw text of a list whose words all have its length. A `Set` would cost each open tab a
 * megabyte.
 */
export const listIncludes = (text: string, word: string): boolean => text.includes(`${word}\n`);
