import { attested } from '../wikdict/headwords';
import type { Description } from './description';
import { readHunspell } from './hunspell';

export const pl: Description = {
  frequencyLists: { common: 'polish', zxcvbn: 'pl' },
  maxRank: 40_000,
  minStanding: 14,
  // Many of the dictionary's stems are inflected, so only WikDict tells the base forms.
  readLexicon: (wikdict) => ({ forms: readHunspell('pl').forms, bases: attested(wikdict) }),
};
