import type { Code } from './code';
import { readLabelFile, readLabels } from './labels';
import { played } from './letters';
import { pickLists, spellingOf } from './lists';
import { parseMeanings } from './meanings';
import { readVocabulary } from './vocabulary';

export const TOPICS = ['answers', 'near', 'refused', 'familiar', 'sensitive', 'meanings', 'unknown'] as const;

type Topic = (typeof TOPICS)[number];

const MAX_NEAR = 1500;
const WORDS_PER_LINE = 25;

function inRows(words: readonly string[]): string[] {
  const rows = Array.from({ length: Math.ceil(words.length / WORDS_PER_LINE) }, (_, row) =>
    words.slice(row * WORDS_PER_LINE, (row + 1) * WORDS_PER_LINE).join(' '),
  );
  return [`# ${words.length} words`, ...rows];
}

/** A list for reading, the commonest first. `given` are the words that `unknown` asks about. */
export function report(code: Code, topic: Topic, given: readonly string[]): string {
  const labels = readLabels(code);
  const vocabulary = readVocabulary(code);
  const lists = pickLists(vocabulary, labels, []);
  const { entries, frequencies } = vocabulary;
  const meanings = parseMeanings(code, readLabelFile(code, 'meanings'));
  const spell = (word: string): string =>
    meanings.get(word)?.[0]?.spelling ?? spellingOf(word, vocabulary, labels);

  const accepted = new Set(lists.guesses);
  const isRefused = (spelling: string): boolean => {
    const word = played(code, spelling);
    return word !== undefined && !accepted.has(word);
  };
  const settled = new Set([...lists.answers, ...lists.sensitive, ...labels['excluded-answers'].keys()]);
  const isNear = (word: string): boolean => !settled.has(word) && entries.get(word)?.isBase === true;
  const describe = (word: string): string[] =>
    meanings
      .get(word)
      ?.map(({ spelling, part, meaning, gloss }) => [spelling, part, meaning, gloss].join('|')) ?? [
      spell(word),
    ];

  const lines: Record<Topic, () => string[]> = {
    answers: () => inRows(lists.answers.map(spell)),
    near: () => inRows(lists.guesses.filter(isNear).slice(0, MAX_NEAR).map(spell)),
    refused: () =>
      inRows(frequencies.words.filter(isRefused).sort((a, b) => frequencies.rank(a) - frequencies.rank(b))),
    familiar: () => inRows(lists.familiar.map(spell)),
    sensitive: () => inRows(lists.sensitive.map(spell)),
    meanings: () => ['# A word alone has no meaning yet', ...lists.answers.flatMap(describe)],
    unknown: () => inRows([...new Set(given.filter(isRefused))]),
  };
  return lines[topic]().join('\n');
}
