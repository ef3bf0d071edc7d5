import type { Coach } from './coach';
import { habitOf } from './habits';
import { rateGuess } from './judge';
import { verdictOn } from './review';
import type { GameGrades } from './types';

/** A guess counts towards a habit at or below this skill, where it wastes about a sixth of a guess on average. */
const COSTLY_SKILL = 85;

/** Sums up a game's review for Statistics. The game must have at least one guess. */
export function gradesForGame(coach: Coach): GameGrades {
  const { guesses, solver, answer } = coach;
  const rows = guesses.map((guess, row) => rateGuess(coach, row, guess));
  const { skill, luck, isFlawless } = verdictOn(rows, solver.lexicon.words[answer]!);
  const habits = rows.flatMap((rating, row) => (rating.skill <= COSTLY_SKILL && habitOf(rating, row)) || []);
  return { skill, luck, habits, isFlawless };
}
