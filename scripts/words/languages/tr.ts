import type { Description } from './description';
import { readHunspell } from './hunspell';

/** A stem has a flag for each ending that it takes, and an inflected entry takes few. */
const MIN_ENDINGS = 20;
const ENDINGS_PER_DICTIONARY = 40;

/** Any verb makes these nouns, so they count only where WikDict has them. */
const VERBAL_NOUN = /m[ae]$|[ıiuü]ş$/;

export const tr: Description = {
  frequencyLists: { common: 'turkish' },
  maxRank: 10_000,
  minStanding: 100,
  readLexicon(wikdict) {
    const { forms, stems } = readHunspell('tr');
    const endings = (word: string): number => stems.get(word) ?? 0;
    const dictionaries = (word: string): number => wikdict.get(word)?.dictionaries ?? 0;
    const isBase = (stem: string): boolean =>
      dictionaries(stem) > 0 || (endings(stem) >= MIN_ENDINGS && !VERBAL_NOUN.test(stem));
    return {
      forms,
      bases: [...stems.keys()].filter(isBase),
      standing: (word) => endings(word) + dictionaries(word) * ENDINGS_PER_DICTIONARY,
    };
  },
};
