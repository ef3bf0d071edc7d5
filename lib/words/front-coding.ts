// The web edition sends its lists of guesses front-coded: each line leaves out the letters that begin the word above
// it too. That cuts the download to under half. All the words of a list have one length, so no count is needed.

import { splitWordList } from './text';

export function frontCode(list: string): string {
  const words = splitWordList(list);
  const endingOf = (word: string, index: number): string =>
    word.slice([...word].findIndex((letter, place) => letter !== words[index - 1]?.[place]));
  return `${words.map(endingOf).join('\n')}\n`;
}

export function expandFrontCoded(list: string): string {
  let word = '';
  return list.replace(/.+/g, (ending) => (word = word.slice(0, -ending.length) + ending));
}
