import { readPackageJson } from '../packages';
import { attested } from '../wikdict/headwords';
import type { Description } from './description';
import { inflectingStems, readHunspell } from './hunspell';

export const es: Description = {
  frequencyLists: { common: 'spanish', zxcvbn: 'es-es' },
  cussModules: ['es'],
  maxRank: 40_000,
  minStanding: 4,
  readLexicon(wikdict) {
    const hunspell = readHunspell('es');
    return {
      forms: [...hunspell.forms, ...readPackageJson<string[]>('an-array-of-spanish-words/index.json')],
      bases: [...inflectingStems(hunspell), ...attested(wikdict)],
    };
  },
};
