import { bestGuessAt, type Coach } from './coach';
import { maySuggest } from './lexicon';
import type { Hint, HintKind } from './types';

export function hintFor(coach: Coach, kind: HintKind): Hint {
  const { lexicon } = coach.solver;
  const row = coach.guesses.length;
  const remaining = coach.positions[row]!.answers.length;
  if (kind === 'count') return { remaining };
  const { guess } = bestGuessAt(coach, row);
  return maySuggest(lexicon, guess) ? { remaining, guess: lexicon.words[guess] } : { remaining };
}
