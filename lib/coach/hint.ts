import type { Coach } from './coach';
import { hasWord } from './lexicon';
import { startOf } from './position';
import type { Hint, HintKind } from './types';

export function hintFor({ solver, opener, guesses, answer }: Coach, kind: HintKind): Hint {
  const { lexicon } = solver;
  const position = guesses.reduce((before, guess) => solver.after(before, guess, answer), startOf(lexicon));
  const remaining = position.answers.length;
  if (kind === 'count') return { remaining };
  const { guess } = guesses.length === 0 ? opener : solver.advise(position);
  return hasWord(lexicon.playable, guess) ? { remaining, guess: lexicon.words[guess] } : { remaining };
}
