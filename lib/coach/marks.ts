import type { Coach } from './coach';
import { habitOf } from './habits';
import { rateGuess } from './judge';
import { verdictOn } from './review';
import type { Marks } from './types';

/** A guess counts towards a habit at or below this skill, where it wastes about a sixth of a guess on average. */
const COSTLY_SKILL = 85;

/** Sums up a game's review for Statistics. The game must have at least one guess. */
export function marksForGame(coach: Coach): Marks {
  const { guesses, solver, answer } = coach;
  const rows = guesses.map((guess, row) => rateGuess(coach, row, guess));
  const { skill, luck } = verdictOn(rows);
  const isWon = guesses.at(-1) === solver.lexicon.words[answer];
  return {
    skill,
    luck,
    habits: rows.flatMap((rating, row) => (rating.skill <= COSTLY_SKILL && habitOf(rating, row)) || []),
    // The opener is left out because it is a matter of taste, and a win in one or two because it is mostly luck.
    isFlawless: isWon && rows.length > 2 && rows.slice(1).every((rating) => rating.skill === 100),
  };
}
