import { attested } from '../wikdict/headwords';
import type { Description } from './description';
import { readHunspell } from './hunspell';

export const sv: Description = {
  frequencyLists: { common: 'swedish' },
  maxRank: 10_000,
  minStanding: 10,
  // Many of the dictionary's stems are inflected, so only WikDict tells the base forms.
  readLexicon: (wikdict) => ({ forms: readHunspell('sv').forms, bases: attested(wikdict) }),
};
