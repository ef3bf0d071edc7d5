import { readPackageJson } from '../packages';
import { attested } from '../wikdict/headwords';
import type { Description } from './description';
import { inflectingStems, readHunspell } from './hunspell';

export const fr: Description = {
  frequencyLists: { common: 'french', zxcvbn: 'fr' },
  cussModules: ['fr'],
  maxRank: 40_000,
  minStanding: 8,
  readLexicon(wikdict) {
    const hunspell = readHunspell('fr');
    return {
      forms: [...hunspell.forms, ...readPackageJson<string[]>('an-array-of-french-words/index.json')],
      bases: [...inflectingStems(hunspell), ...attested(wikdict)],
    };
  },
};
