import type { Sense } from '../wikdict/headwords';
import type { Code } from './code';
import { labelsPath, type Labels } from './labels';
import { spellingOf } from './lists';
import type { Vocabulary } from './vocabulary';

/** Those of its proper spelling only: CÔTÉ must not take the meaning of CÔTE. */
export const sensesOf = (word: string, vocabulary: Vocabulary, labels: Labels): Sense[] =>
  vocabulary.wikdict.get(spellingOf(word, vocabulary, labels))?.senses ?? [];

export const shownSense = (word: string, vocabulary: Vocabulary, labels: Labels): Sense | undefined =>
  sensesOf(word, vocabulary, labels)[(labels.senses.get(word) ?? 1) - 1];

export function checkSenses(code: Code, vocabulary: Vocabulary, labels: Labels): void {
  const missing = [...labels.senses]
    .filter(([word, number]) => number > sensesOf(word, vocabulary, labels).length)
    .map(([word, number]) => `${word} ${number}`);
  if (missing.length > 0)
    throw new Error(`${labelsPath(code, 'senses')}: no such sense: ${missing.join(', ')}`);
}
