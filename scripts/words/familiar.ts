import { readLabels } from './labels';
import { isSensitive } from './sensitive';
import { levels } from './sources';

/** Every word up to this level was read for the labels, so raising it lets unread words in. */
const MAX_LEVEL = 35;

const added = readLabels('added-familiar');
const unfamiliar = readLabels('unfamiliar');

const isCommon = (word: string): boolean => (levels.get(word) ?? Infinity) <= MAX_LEVEL || added.has(word);

/** Of the accepted words that are not answers, those that the coach may propose. */
export function pickFamiliar(others: readonly string[]): string[] {
  return others.filter((word) => isCommon(word) && !unfamiliar.has(word) && !isSensitive(word));
}
