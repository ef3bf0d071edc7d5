import { isPartCode, type PartCode } from '../../lib/words/parts-of-speech';
import { IDEAL_LENGTH } from './gloss';
import { tooLong } from './too-long';

export interface WrittenMeaning {
  part: PartCode;
  meaning: string;
}

function refuse(word: string, reason: string): never {
  throw new Error(`scripts/words/en/written-meanings.txt: "${word}" ${reason}.`);
}

/** `labelled` holds the words of senses.txt, where a second label would silently go unused. */
export function parseWrittenMeanings(
  lines: readonly string[],
  labelled: ReadonlySet<string>,
): Map<string, WrittenMeaning> {
  const written = new Map<string, WrittenMeaning>();
  for (const line of lines) {
    const [word = '', part = '', ...words] = line.split(/\s+/);
    const meaning = words.join(' ');
    if (line.includes('|')) refuse(word, 'has a |, which separates the fields of definitions.txt');
    if (written.has(word)) refuse(word, 'is listed twice');
    if (labelled.has(word)) refuse(word, 'is also in senses.txt; keep one of the two');
    if (!isPartCode(part)) refuse(word, `has the unknown part of speech "${part}"`);
    if (!meaning) refuse(word, 'has no meaning');
    const excess = tooLong('meaning', meaning, IDEAL_LENGTH);
    if (excess) refuse(word, excess);
    written.set(word, { part, meaning });
  }
  return written;
}

/** A meaning that is never shown is a misspelling, or was left behind by a dropped answer. */
export function refuseUnused(written: Iterable<string>, defined: ReadonlySet<string>): void {
  for (const word of written)
    if (!defined.has(word)) refuse(word, 'is not an answer, a daily word, an irregular form or its base');
}
