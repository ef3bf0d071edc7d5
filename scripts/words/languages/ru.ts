import type { Description } from './description';
import { readHunspell } from './hunspell';
import { readOpenCorpora } from './opencorpora';

/** OpenCorpora's marks for names of all kinds, abbreviations and misspellings. */
const NOT_A_WORD = /Name|Surn|Patr|Geox|Orgn|Trad|Abbr|Init|Erro|Dist/;
const NOMINATIVE_SINGULAR = /^NOUN.*sing,nomn/;

export const ru: Description = {
  frequencyLists: { common: 'russian' },
  maxRank: 10_000,
  minStanding: 2,
  readLexicon() {
    const tagged = [...readOpenCorpora()];
    const having = (test: (tag: string) => boolean): string[] =>
      tagged
        .filter(([, tags]) => tags.some((tag) => !NOT_A_WORD.test(tag) && test(tag)))
        .map(([word]) => word);
    const bases = having((tag) => NOMINATIVE_SINGULAR.test(tag));

    return { forms: [...readHunspell('ru').forms, ...having(() => true)], bases };
  },
};
