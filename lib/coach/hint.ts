import { bestAt, type Coach } from './coach';
import { mayPropose } from './lexicon';
import type { Hint, HintKind } from './types';

export function hintFor(coach: Coach, kind: HintKind): Hint {
  const { lexicon } = coach.solver;
  const row = coach.guesses.length;
  const remaining = coach.positions[row]!.answers.length;
  if (kind === 'count') return { remaining };
  const { guess } = bestAt(coach, row);
  return mayPropose(lexicon, guess) ? { remaining, guess: lexicon.words[guess] } : { remaining };
}
