import type { Headword } from '../wikdict/headwords';
import type { Frequencies, FrequencyLists } from './frequencies';

/** Words in their proper spelling. The pipeline drops those that do not fold to five letters. */
interface Lexicon {
  forms: Iterable<string>;
  /** What could be an answer. One that is not among the forms is ignored. */
  bases: Iterable<string>;
  /** How established a base form is. By default, the number of WikDict dictionaries that have it. */
  standing?: (spelling: string) => number;
}

export interface Description {
  frequencyLists: FrequencyLists;
  cussModules?: readonly string[];
  /** A base form is a candidate answer up to this rank… */
  maxRank: number;
  /** …or from this standing, since the frequency lists are short and count each form apart. */
  minStanding: number;
  readLexicon: (wikdict: ReadonlyMap<string, Headword>, frequencies: Frequencies) => Lexicon;
}
