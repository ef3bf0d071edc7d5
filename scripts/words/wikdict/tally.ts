import type { PartCode } from '../../../lib/words/parts-of-speech';
import type { Code } from '../languages/code';
import { isWordShaped, played } from '../languages/letters';
import type { Article } from './dictd';
import { cleanGloss } from './gloss';
import type { Headword, Sense } from './headwords';

const MAX_SENSES = 4;

const PARTS: [RegExp, PartCode][] = [
  [/^(n|masc|fem|neut)$/, 'n'],
  [/^v$/, 'v'],
  [/^adj$/, 'a'],
  [/^adv/i, 'r'],
  [/pronoun$/i, 'pron'],
  [/^preposition$/, 'prep'],
  [/^conjunction$/, 'conj'],
  [/^(article|determiner|possessiveAdjective)$/, 'det'],
  [/^interjection$/, 'interj'],
];

const NOT_A_WORD = /^(pn|acronym|abbreviation|symbol|letter|.*fix)$/;

interface Sightings {
  dictionaries: Set<string>;
  parts: Set<string>;
  /** By meaning. */
  senses: Map<string, Sense & { votes: number }>;
}

/** Gathers what the dictionaries say of one language's five-letter words. */
export class Tally {
  private readonly words = new Map<string, Sightings>();

  constructor(private readonly code: Code) {}

  private sight(spelling: string, dictionary: string): Sightings | undefined {
    if (!played(this.code, spelling) || !isWordShaped(this.code, spelling)) return undefined;
    const word: Sightings = this.words.get(spelling) ?? {
      dictionaries: new Set(),
      parts: new Set(),
      senses: new Map(),
    };
    this.words.set(spelling, word);
    word.dictionaries.add(dictionary);
    return word;
  }

  addTranslations({ part, translations }: Article, dictionary: string): void {
    if (NOT_A_WORD.test(part)) return;
    // Russian translations mark their stress.
    for (const translation of translations) this.sight(translation.replaceAll('\u0301', ''), dictionary);
  }

  addHeadword(article: Article, dictionary: string): void {
    const word = NOT_A_WORD.test(article.part) ? undefined : this.sight(article.headword, dictionary);
    if (!word) return;
    const part = PARTS.find(([name]) => name.test(article.part))?.[1];
    word.parts.add(part ?? 'other');
    article.glosses.forEach((gloss, place) => {
      const meaning = cleanGloss(this.code, gloss);
      if (!part || !meaning) return;
      // The everyday sense is the one translated into most languages, and tends to come first.
      const sense = word.senses.get(meaning) ?? { part, meaning, votes: 0 };
      word.senses.set(meaning, { ...sense, votes: sense.votes + 1 + 1 / (place + 1) });
    });
  }

  headwords(): [string, Headword][] {
    return [...this.words].map(([spelling, { dictionaries, parts, senses }]) => [
      spelling,
      {
        dictionaries: dictionaries.size,
        parts: [...parts].sort(),
        senses: [...senses.values()].sort((a, b) => b.votes - a.votes).slice(0, MAX_SENSES),
      },
    ]);
  }
}
