import { attested } from '../wikdict/headwords';
import type { Description } from './description';
import { inflectingStems, readHunspell } from './hunspell';

export const pt: Description = {
  frequencyLists: { common: 'portuguese', zxcvbn: 'pt-br' },
  cussModules: ['pt', 'pt-pt'],
  maxRank: 40_000,
  minStanding: 3,
  readLexicon(wikdict) {
    const hunspell = readHunspell('pt');
    // This dictionary has plurals among its stems, and derives many nouns from verbs.
    const singulars = inflectingStems(hunspell).filter((stem) => !stem.endsWith('s'));
    return { forms: hunspell.forms, bases: [...singulars, ...attested(wikdict)] };
  },
};
