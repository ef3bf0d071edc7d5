import { existsSync, readFileSync } from 'node:fs';
import { contentLines } from '../text';
import type { Code } from './code';
import { played } from './letters';

const WORD_FILES = [
  'added-guesses',
  'excluded-guesses',
  'added-answers',
  'excluded-answers',
  'unfamiliar',
  'sensitive',
  'harmless',
] as const;

/** Each file's words as they are played, with the spelling in which they were written. */
export type Labels = Record<(typeof WORD_FILES)[number], Map<string, string>>;

export const labelsPath = (code: Code, name: string): string => `scripts/words/${code}/${name}.txt`;

/** A file that is not there is empty. */
export function readLabelFile(code: Code, name: string): string {
  const file = new URL(`../../../${labelsPath(code, name)}`, import.meta.url);
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** `read` gives the text of a file by its name. Throws once, with the mistakes of all the files. */
export function parseLabels(code: Code, read: (name: string) => string): Labels {
  const mistakes: string[] = [];
  const readWords = (name: string): Map<string, string> => {
    const lines = contentLines(read(name).normalize('NFC').replace(/#.*/g, ''));
    const spellings = lines.flatMap((line) => line.split(/\s+/));
    const unplayable = spellings.filter((spelling) => !played(code, spelling));
    if (unplayable.length > 0)
      mistakes.push(`${labelsPath(code, name)}: not five letters of the language: ${unplayable.join(', ')}`);
    return new Map(spellings.map((spelling) => [played(code, spelling) ?? '', spelling]));
  };
  const labels = Object.fromEntries(WORD_FILES.map((name) => [name, readWords(name)])) as Labels;
  if (mistakes.length > 0) throw new Error(mistakes.join('\n'));
  return labels;
}

export const readLabels = (code: Code): Labels => parseLabels(code, (name) => readLabelFile(code, name));
