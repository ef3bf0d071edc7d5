import type { PartCode } from '../../../lib/words/parts-of-speech';
import type { Code } from '../languages/code';
import { isWordShaped, played } from '../languages/letters';
import type { Article } from './dictd';
import type { Headword } from './headwords';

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

  addHeadword({ headword, part }: Article, dictionary: string): void {
    if (NOT_A_WORD.test(part)) return;
    this.sight(headword, dictionary)?.parts.add(PARTS.find(([name]) => name.test(part))?.[1] ?? 'other');
  }

  headwords(): [string, Headword][] {
    return [...this.words].map(([spelling, { dictionaries, parts }]) => [
      spelling,
      { dictionaries: dictionaries.size, parts: [...parts].sort() },
    ]);
  }
}
