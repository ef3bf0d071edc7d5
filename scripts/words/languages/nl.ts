import { attested } from '../wikdict/headwords';
import type { Description } from './description';
import { readHunspell } from './hunspell';

export const nl: Description = {
  frequencyLists: { common: 'dutch', zxcvbn: 'nl-be' },
  maxRank: 40_000,
  minStanding: 4,
  // Many of the dictionary's stems are inflected, so only WikDict tells the base forms.
  readLexicon: (wikdict) => ({ forms: readHunspell('nl').forms, bases: attested(wikdict) }),
};
