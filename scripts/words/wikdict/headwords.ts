import { readFileSync } from 'node:fs';
import type { Code } from '../languages/code';
import { contentLines } from '../text';

export interface Headword {
  /** How many dictionaries have it, as a headword or as a translation. */
  dictionaries: number;
  /** Empty if it is only seen as a translation. */
  parts: string[];
}

export const extractFile = (name: string): URL => new URL(`${name}.txt`, import.meta.url);

export const formatHeadword = (spelling: string, { dictionaries, parts }: Headword): string =>
  [spelling, dictionaries, parts.join(',')].join('|');

/** A language's committed extract, by spelling. */
export const readHeadwords = (code: Code): Map<string, Headword> =>
  new Map(
    contentLines(readFileSync(extractFile(code), 'utf8')).map((line) => {
      const [spelling = '', count, parts] = line.split('|');
      return [spelling, { dictionaries: Number(count), parts: parts ? parts.split(',') : [] }];
    }),
  );

/** Headwords, and translations that two dictionaries agree on: one alone may be inflected or misspelt. */
export const attested = (wikdict: ReadonlyMap<string, Headword>): string[] =>
  [...wikdict]
    .filter(([, { parts, dictionaries }]) => parts.length > 0 || dictionaries > 1)
    .map(([word]) => word);
