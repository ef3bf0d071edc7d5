import { readFileSync } from 'node:fs';
import { isPartCode, type PartCode } from '../../../lib/words/parts-of-speech';
import type { Code } from '../languages/code';
import { contentLines } from '../text';

export interface Sense {
  part: PartCode;
  meaning: string;
}

export interface Headword {
  /** How many dictionaries have it, as a headword or as a translation. */
  dictionaries: number;
  /** Empty if it is only seen as a translation. */
  parts: string[];
  senses: Sense[];
}

export const extractFile = (name: string): URL => new URL(`${name}.txt`, import.meta.url);

export const formatHeadword = (spelling: string, { dictionaries, parts, senses }: Headword): string =>
  [spelling, dictionaries, parts.join(','), ...senses.map(({ part, meaning }) => `${part} ${meaning}`)].join(
    '|',
  );

function parseSense(field: string): Sense {
  const [part = '', ...words] = field.split(' ');
  if (!isPartCode(part)) throw new Error(`A WikDict extract has a sense with no part of speech: ${field}`);
  return { part, meaning: words.join(' ') };
}

/** A language's committed extract, by spelling. */
export const readHeadwords = (code: Code): Map<string, Headword> =>
  new Map(
    contentLines(readFileSync(extractFile(code), 'utf8')).map((line) => {
      const [spelling = '', count, parts, ...senses] = line.split('|');
      return [
        spelling,
        { dictionaries: Number(count), parts: parts ? parts.split(',') : [], senses: senses.map(parseSense) },
      ];
    }),
  );

/** Headwords, and translations that two dictionaries agree on: one alone may be inflected or misspelt. */
export const attested = (wikdict: ReadonlyMap<string, Headword>): string[] =>
  [...wikdict]
    .filter(([, { parts, dictionaries }]) => parts.length > 0 || dictionaries > 1)
    .map(([word]) => word);
