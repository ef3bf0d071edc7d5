import { toTileLetters } from '../../../lib/game/alphabets';
import { isSpelledIn } from '../../../lib/game/language';
import type { Code } from './code';

export const LENGTH = 5;

/** The word as it is played, if that is five letters of the language. */
export function played(code: Code, spelling: string): string | undefined {
  // Folding is slow, and never shortens a composed word.
  if (spelling.length > LENGTH) return undefined;
  const word = toTileLetters(code, spelling);
  return word.length === LENGTH && isSpelledIn(code, word) ? word : undefined;
}

export const isLowerCase = (spelling: string): boolean => /^\p{Ll}+$/u.test(spelling);

/** Lower case, or with the one capital of a German noun. More capitals mark an abbreviation. */
export const isWordShaped = (code: Code, spelling: string): boolean =>
  isLowerCase(code === 'de' ? spelling.replace(/^\p{Lu}/u, '') : spelling);
