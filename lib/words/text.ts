/** The words of a list's file. Apart from lists.ts, so that the coach's worker loads no browser API. */
export const wordsIn = (text: string): string[] => text.split('\n').filter(Boolean);
