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
  'spellings',
] as const;

/** Each file's words as they are played, with the spelling in which they were written. */
type WordLabels = Record<(typeof WORD_FILES)[number], Map<string, string>>;

export interface Labels extends WordLabels {
  /** The number of the sense to show, counted from 1, or 0 for none. */
  senses: Map<string, number>;
}

export const labelsPath = (code: Code, name: string): string => `scripts/words/${code}/${name}.txt`;

/** `read` gives the text of a file by its name. Throws once, with the mistakes of all the files. */
export function parseLabels(code: Code, read: (name: string) => string): Labels {
  const mistakes: string[] = [];
  const report = (name: string, problem: string, items: string[]): void => {
    if (items.length > 0) mistakes.push(`${labelsPath(code, name)}: ${problem}: ${items.join(', ')}`);
  };
  const linesOf = (name: string): string[] => contentLines(read(name).normalize('NFC').replace(/#.*/g, ''));
  const byWord = <T>(name: string, pairs: [string, T][]): Map<string, T> => {
    const unplayable = pairs.map(([spelling]) => spelling).filter((spelling) => !played(code, spelling));
    report(name, 'not five letters of the language', unplayable);
    return new Map(pairs.map(([spelling, value]) => [played(code, spelling) ?? '', value]));
  };
  const readWords = (name: string): Map<string, string> => {
    const spellings = linesOf(name).flatMap((line) => line.split(/\s+/));
    return byWord(
      name,
      spellings.map((spelling) => [spelling, spelling]),
    );
  };

  const words = Object.fromEntries(WORD_FILES.map((name) => [name, readWords(name)])) as WordLabels;
  const senseLines = linesOf('senses');
  report(
    'senses',
    'not a word and then a number or -',
    senseLines.filter((line) => !/^\S+\s+([1-9]|-)$/.test(line)),
  );
  const senses = byWord(
    'senses',
    senseLines.map((line) => line.split(/\s+/)).map(([word = '', choice]) => [word, Number(choice) || 0]),
  );
  if (mistakes.length > 0) throw new Error(mistakes.join('\n'));
  return { ...words, senses };
}

export const readLabels = (code: Code): Labels =>
  parseLabels(code, (name) => {
    const file = new URL(`../../../${labelsPath(code, name)}`, import.meta.url);
    return existsSync(file) ? readFileSync(file, 'utf8') : '';
  });
