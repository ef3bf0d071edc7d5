import { wordsIn } from '../../../lib/words/text';
import { shuffle } from '../daily';
import { asText } from '../text';
import type { Code } from './code';
import { readLabels } from './labels';
import { LENGTH } from './letters';
import { pickLists, spellingOf } from './lists';
import { checkSenses, shownSense } from './meanings';
import { readVocabulary } from './vocabulary';

const fileOf = (code: Code, name: string): string => `words/${code}/${LENGTH}/${name}.txt`;

export const dailyFile = (code: Code): string => fileOf(code, 'daily');

/** The text of each of a language's files, by its path in public/. An existing `daily` is passed through. */
export function buildLanguage(code: Code, daily: string | undefined): Map<string, string> {
  const labels = readLabels(code);
  const vocabulary = readVocabulary(code);
  checkSenses(code, vocabulary, labels);
  const scheduled = wordsIn(daily ?? '');
  const lists = pickLists(vocabulary, labels, scheduled);
  const dealt = [...new Set([...lists.answers, ...scheduled])];
  const spellings = dealt.flatMap((word) => {
    const spelling = spellingOf(word, vocabulary, labels);
    return spelling === word ? [] : `${word}|${spelling}`;
  });
  const definitions = dealt.flatMap((word) => {
    const sense = shownSense(word, vocabulary, labels);
    return sense ? `${word}|${sense.part}|${sense.meaning}` : [];
  });
  const files = new Map<string, string>();
  for (const [name, lines] of Object.entries({ ...lists, spellings, definitions }))
    files.set(fileOf(code, name), asText(lines.toSorted()));
  return files.set(dailyFile(code), daily ?? asText(shuffle(lists.answers)));
}
