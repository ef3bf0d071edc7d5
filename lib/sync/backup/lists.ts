import { DEFAULT_LANGUAGE, LANGUAGE_CODES, type Language } from '../../game/language';
import type { Part } from '../snapshot';

export type ListPart = Exclude<Part, 'settings'>;

/** One list of a backup: the entries of one kind and one language. */
interface List {
  name: string;
  part: ListPart;
  language: Language;
}

// Removals are ahead of the games, so that no cut leaves a game without its removal.
const PARTS: ListPart[] = ['tallies', 'variantTallies', 'removals', 'dailies', 'boards'];

/**
 * In the order of the file. A release passes on a field that it does not know, but would call an entry of another
 * language damaged, so each language has lists of its own.
 */
export const LISTS: List[] = PARTS.flatMap((part) =>
  LANGUAGE_CODES.map((language) => ({
    name: language === DEFAULT_LANGUAGE ? part : `${part}:${language}`,
    part,
    language,
  })),
);
