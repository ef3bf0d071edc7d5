import { upperCaseIn } from '../../../lib/game/alphabets';
import { splitWordList } from '../../../lib/words/text';
import { shuffle } from '../daily';
import { asText } from '../text';
import type { Code } from './code';
import { readLabelFile, readLabels } from './labels';
import { LENGTH } from './letters';
import { pickLists, spellingOf } from './lists';
import { checkMeanings, definitionLine, parseMeanings } from './meanings';
import { readVocabulary } from './vocabulary';

const fileOf = (code: Code, name: string): string => `words/${code}/${LENGTH}/${name}.txt`;

export const dailyFile = (code: Code): string => fileOf(code, 'daily');

/** The text of each of a language's files, by its path in public/. An existing `daily` is passed through. */
export function buildLanguage(code: Code, daily: string | undefined): Map<string, string> {
  const scheduled = splitWordList(daily ?? '');
  const vocabulary = readVocabulary(code);
  const labels = readLabels(code);
  const lists = pickLists(vocabulary, labels, scheduled);
  const meanings = parseMeanings(code, readLabelFile(code, 'meanings'));
  checkMeanings(code, meanings, new Set([...lists.answers, ...scheduled]));
  const definitions = [...meanings].map(([word, senses]) => definitionLine(word, senses));
  // The coach lists its words in capitals, so a spelling matters only if its capitals differ from the tiles.
  const spellings = lists.familiar.flatMap((word) => {
    const spelling = spellingOf(word, vocabulary, labels);
    return upperCaseIn(code, spelling) === upperCaseIn(code, word) ? [] : [spelling];
  });
  const files = new Map<string, string>();
  for (const [name, lines] of Object.entries({ ...lists, definitions, spellings }))
    files.set(fileOf(code, name), asText(lines.toSorted()));
  return files.set(dailyFile(code), daily ?? asText(shuffle(lists.answers)));
}
