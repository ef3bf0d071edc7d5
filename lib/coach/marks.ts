import type { Coach } from './coach';
import { habitOf } from './habits';
import { rateGuess } from './judge';
import { verdictOn } from './review';
import type { Marks } from './types';

/** A guess at or below this skill throws away a sixth of a guess or so. */
const COSTLY_SKILL = 85;

/** Of a game with at least one guess. */
export function marksOf(coach: Coach): Marks {
  const { guesses, solver, answer } = coach;
  const rows = guesses.map((guess, row) => rateGuess(coach, row, guess));
  const { skill, luck } = verdictOn(rows);
  const isWon = guesses.at(-1) === solver.lexicon.words[answer];
  return {
    skill,
    luck,
    habits: rows.flatMap((rating, row) => (rating.skill <= COSTLY_SKILL && habitOf(rating, row)) || []),
    // An opener is a matter of taste, and a quicker win is mostly luck.
    isFlawless: isWon && rows.length > 2 && rows.slice(1).every((rating) => rating.skill === 100),
  };
}
