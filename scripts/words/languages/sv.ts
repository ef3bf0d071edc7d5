import { readFileSync } from 'node:fs';
import { contentLines } from '../text';
import { attested } from '../wikdict/headwords';
import type { Description } from './description';
import { readHunspell } from './hunspell';

export const sv: Description = {
  frequencyLists: { common: 'swedish' },
  maxRank: 10_000,
  minStanding: 10,
  readLexicon(wikdict) {
    const { forms } = readHunspell('sv');
    const rarer = contentLines(readFileSync(new URL('../apertium/sv.txt', import.meta.url), 'utf8'));
    return {
      forms: [...forms, ...rarer],
      // Many of the dictionary's stems are inflected, so only WikDict tells the base forms.
      // What Apertium alone has is too rare for an answer.
      bases: attested(wikdict).filter((word) => forms.has(word)),
    };
  },
};
