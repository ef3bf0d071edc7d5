import { ALPHABETS, foldIn } from '../../../lib/game/alphabets';
import type { Code } from './description';

export const LENGTH = 5;

/** The word as it is played, if that is five letters of the language. */
export function played(code: Code, spelling: string): string | undefined {
  // Folding is slow, and never shortens a composed word.
  if (spelling.length > LENGTH) return undefined;
  const word = foldIn(code, spelling);
  const isPlayable = word.length === LENGTH && [...word].every((letter) => ALPHABETS[code].includes(letter));
  return isPlayable ? word : undefined;
}

export const isLowerCase = (spelling: string): boolean => /^\p{Ll}+$/u.test(spelling);

/** Lower case, or with the one capital of a German noun. More capitals mark an abbreviation. */
export const isWordShaped = (code: Code, spelling: string): boolean =>
  isLowerCase(code === 'de' ? spelling.replace(/^\p{Lu}/u, '') : spelling);
