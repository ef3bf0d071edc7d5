import type { Language } from '../game/language';
import { listIncludes, splitWordList } from '../words/text';
import type { CoachLists } from './coach';

/** The path, within public/, of the first guesses that were worked out ahead of time. */
export const openersPath = (language: Language): string => `coach/${language}/openers.json`;

export const LIST_NAMES = ['answers', 'familiar', 'lookalikes', 'sensitive'] as const;

/** The word lists as unparsed text, which is posted to a worker faster than thousands of strings. */
export type ListFiles = Record<(typeof LIST_NAMES)[number], string>;
export type CoachFiles = ListFiles & { openers: string };

export function parseLists(files: ListFiles): CoachLists {
  return {
    answers: splitWordList(files.answers),
    familiar: splitWordList(files.familiar),
    isLookalike: (word) => listIncludes(files.lookalikes, word),
    isSensitive: (word) => listIncludes(files.sensitive, word),
  };
}
