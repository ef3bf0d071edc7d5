import { readProfanities } from '../profanities';
import { readHeadwords } from '../wikdict/headwords';
import type { Code } from './code';
import { readFrequencies, type Frequencies } from './frequencies';
import { DESCRIPTIONS } from './index';
import { isWordShaped, played } from './letters';

export interface Entry {
  spelling: string;
  isBase: boolean;
  /** Whether the rules make it an answer. */
  isCandidate: boolean;
  rank: number;
  standing: number;
}

/** What the sources say of a language, before any label. */
export interface Vocabulary {
  /** By the word as it is played. */
  entries: Map<string, Entry>;
  profanities: Set<string>;
  frequencies: Frequencies;
}

const compare = <T>(a: T, b: T): number => Number(a > b) - Number(a < b);

export const commonestFirst = (a: Entry, b: Entry): number =>
  compare(a.rank, b.rank) || b.standing - a.standing || compare(a.spelling, b.spelling);

/** Of spellings that fold alike, the one that stands for the word. */
const bestFirst = (a: Entry, b: Entry): number =>
  compare(b.isCandidate, a.isCandidate) || compare(b.isBase, a.isBase) || commonestFirst(a, b);

export function readVocabulary(code: Code): Vocabulary {
  const { frequencyLists, cussModules = [], maxRank, minStanding, readLexicon } = DESCRIPTIONS[code];
  const frequencies = readFrequencies(code, frequencyLists);
  const wikdict = readHeadwords(code);
  const lexicon = readLexicon(wikdict, frequencies);
  const bases = new Set(lexicon.bases);
  const entries = new Map<string, Entry>();
  for (const spelling of lexicon.forms) {
    const word = played(code, spelling);
    if (!word || !isWordShaped(code, spelling)) continue;
    const isBase = bases.has(spelling);
    const rank = frequencies.rank(spelling);
    const standing = lexicon.standing?.(spelling) ?? wikdict.get(spelling)?.dictionaries ?? 0;
    const isCandidate = isBase && (rank <= maxRank || standing >= minStanding);
    const entry = { spelling, isBase, isCandidate, rank, standing };
    const rival = entries.get(word);
    if (!rival || bestFirst(entry, rival) < 0) entries.set(word, entry);
  }
  const profanities = new Set(readProfanities(code, cussModules).flatMap((word) => played(code, word) ?? []));
  return { entries, profanities, frequencies };
}
