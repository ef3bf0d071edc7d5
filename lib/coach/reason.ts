import { findViolation, type Knowledge, type Violation } from '../game/knowledge';
import { sum } from '../stats/stats';
import { guessesIn, lossesIn } from './cost';
import { bestPlaceOnlyIn, letterTestsOnlyIn, type LetterTest } from './letters';
import { GUESSES_PER_LOSS } from './rating';
import type { Advantage, Fault, Figures, WorseGuessReason } from './types';

/** A guess and what it would do in a position. */
export interface Move {
  word: string;
  cost: number;
  groups: readonly (readonly number[])[];
  canWin: boolean;
}

export interface GuessContext {
  answers: readonly string[];
  tries: number;
  skill: number;
  earlier: readonly string[];
  known: Knowledge;
}

/** From this skill on, there is no fault worth a name. */
const CLOSE_SKILL = 95;
/** Above this skill, an ignored clue cost too little to be the point. */
const CLEARLY_WORSE = 90;
/** Among more, the chance of a win is too slight to be the point. */
const FEW_ANSWERS = 20;
const HANDFUL = 5;
const MANY_OF_THEM = 0.45;

const lettersOf = (tests: readonly LetterTest[]): string[] => [...new Set(tests.map(({ letter }) => letter))];
const doubtIn = (tests: readonly LetterTest[]): number => sum(tests.map(({ doubt }) => doubt));

/** The letters in doubt that only the first word tests. */
const lettersOnlyIn: typeof letterTestsOnlyIn = (...words) =>
  letterTestsOnlyIn(...words).filter(({ copy, doubt }) => copy === 1 && doubt > 0);

function ignoredClue(played: Move, best: Move, { known, skill }: GuessContext): Violation | undefined {
  if (skill > CLEARLY_WORSE) return undefined;
  const ruledOut = ({ word }: Move): string[] => [...word].filter((letter) => known.atMost.get(letter) === 0);
  const [letter] = ruledOut(played);
  if (letter && ruledOut(best).length < ruledOut(played).length)
    return { rule: 'too-many', letter, count: 0 };
  // Where the coach itself sets the clues aside to test new letters, doing so is a fault only if it tells nothing.
  const isToBlame = played.groups.length === 1 || !findViolation(best.word, known, 'ultra');
  return isToBlame ? findViolation(played.word, known, 'ultra') : undefined;
}

/** `gained` are the letters that only the best move tests, if they tell more than `spent`, the played move's own. */
function faultOf(
  played: Move,
  best: Move,
  facts: GuessContext,
  gained: LetterTest[],
  spent: LetterTest[],
): Fault {
  const { answers, known } = facts;
  if (facts.earlier.includes(played.word)) return { kind: 'repeated' };
  if (facts.skill >= CLOSE_SKILL) return { kind: 'slight' };
  const violation = ignoredClue(played, best, facts);
  if (violation) return { kind: 'ignored-clue', violation };

  const areFew = answers.length <= FEW_ANSWERS;
  const isAsTelling = areFew && played.groups.length >= best.groups.length;
  if (best.canWin && !played.canWin && (facts.tries === 1 || answers.length <= HANDFUL || isAsTelling))
    return { kind: findViolation(played.word, known, 'ultra') ? 'could-not-win' : 'never-an-answer' };

  const [mostTelling] = gained;
  if (!mostTelling) return { kind: 'places' };
  const leavesMany = played.groups.some(({ length }) => length >= MANY_OF_THEM * answers.length);
  if (played.canWin && !best.canWin && areFew && leavesMany) return { kind: 'one-by-one' };
  const weak = spent.filter(({ doubt }) => doubt < mostTelling.doubt);
  const double = weak.find(({ copy, share }) => copy > 1 && share < 0.5);
  if (double) return { kind: 'double', letters: [double.letter] };
  const certain = weak.filter(({ share }) => share === 1);
  if (2 * certain.length > weak.length) return { kind: 'known-letters', letters: lettersOf(certain) };
  const letters = lettersOf(weak.filter(({ share }) => share < 1));
  return letters.length > 0 ? { kind: 'weak-letters', letters } : { kind: 'places' };
}

function advantageOf(
  played: Move,
  best: Move,
  facts: GuessContext,
  fault: Fault,
  gained: LetterTest[],
): Advantage {
  const { answers, tries } = facts;
  if (answers.length === 1) return { kind: 'only-answer' };
  const isAboutWinning = tries === 1 || fault.kind === 'could-not-win' || fault.kind === 'never-an-answer';
  if (isAboutWinning) return { kind: 'could-win' };
  if (fault.kind === 'one-by-one')
    return { kind: 'at-once', letters: lettersOf(lettersOnlyIn(best.word, '', answers)) };
  const canWin = best.canWin && answers.length <= FEW_ANSWERS;
  if (gained.length > 0) return { kind: 'letters', letters: lettersOf(gained), canWin };
  const tile = bestPlaceOnlyIn(best.word, played.word, answers);
  return tile ? { kind: 'place', ...tile } : { kind: 'easier' };
}

function figuresOf(played: Move, best: Move, { answers, earlier }: GuessContext): Figures | undefined {
  const total = answers.length;
  const wins = total - lossesIn(played.cost);
  const bestWins = total - lossesIn(best.cost);
  const extraGuesses = guessesIn(played.cost) - guessesIn(best.cost);
  // Openers are searched too lightly for their wins to be quoted.
  if (
    earlier.length > 0 &&
    total > 1 &&
    bestWins > wins &&
    GUESSES_PER_LOSS * (bestWins - wins) >= extraGuesses
  )
    return { kind: 'wins', yours: wins, best: bestWins, total };
  const leftBy = ({ groups }: Move): number => {
    const mean = sum(groups.map(({ length }) => length ** 2)) / total;
    return mean < 10 ? Math.round(10 * mean) / 10 : Math.round(mean);
  };
  return leftBy(best) < leftBy(played)
    ? { kind: 'left', yours: leftBy(played), best: leftBy(best), total }
    : undefined;
}

/** Why the played move is worse than the best. */
export function explainWorseGuess(played: Move, best: Move, facts: GuessContext): WorseGuessReason {
  const spent = letterTestsOnlyIn(played.word, best.word, facts.answers);
  const others = lettersOnlyIn(best.word, played.word, facts.answers);
  const gained = doubtIn(others) > doubtIn(spent) ? others : [];
  const fault = faultOf(played, best, facts, gained, spent);
  const advantage = advantageOf(played, best, facts, fault, gained);
  return { kind: 'worse', fault, advantage, figures: figuresOf(played, best, facts) };
}
