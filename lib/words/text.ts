/** The words of a list's file. Apart from lists.ts, so that the coach's worker loads no browser API. */
export const wordsIn = (text: string): string[] => text.split('\n').filter(Boolean);

/** Searches a list of words of one length as it is: a set of them would cost each open tab a megabyte. */
export const hasLine = (text: string, word: string): boolean => text.includes(`${word}\n`);
