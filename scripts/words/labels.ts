import { readFileSync } from 'node:fs';
import { isPlainWord } from './sources';
import { contentLines } from './text';

/** The lines of a model-labelled file in en/, less comments and blank lines. */
export function readLabelLines(name: string): string[] {
  return contentLines(readFileSync(new URL(`en/${name}.txt`, import.meta.url), 'utf8'));
}

/** The words of such a file, which holds any number of them on a line. */
export function readLabels(name: string): ReadonlySet<string> {
  const words = readLabelLines(name).flatMap((line) => line.split(/\s+/));
  const bad = words.find((word) => !isPlainWord(word));
  if (bad) throw new Error(`scripts/words/en/${name}.txt: "${bad}" is not a word in lower-case a to z.`);
  return new Set(words);
}
