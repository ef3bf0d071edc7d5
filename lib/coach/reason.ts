import { findViolation, type Knowledge, type Violation } from '../game/knowledge';
import { guessesInCost, lossesInCost } from './cost';
import { bestPlaceOnlyIn, letterTestsOnlyIn, meanLeft, meanLeftByLetters, type LetterTest } from './letters';
import { GUESSES_PER_LOSS } from './rating';
import type { Advantage, GuessMistake, GuessFigures, WorseGuessReason } from './types';

/** A guess, with its cost and the groups into which it splits the possible answers. */
export interface Move {
  word: string;
  cost: number;
  groups: readonly (readonly number[])[];
  canWin: boolean;
}

/** The position in which a guess was played, and the skill that the guess earned. */
export interface GuessContext {
  answers: readonly string[];
  tries: number;
  skill: number;
  earlier: readonly string[];
  known: Knowledge;
  /** Whether the guess has the form of an answer, so that its form cannot be why it is not on the list. */
  looksLikeAnswer: boolean;
}

/** At or above this skill, a guess is only called nearly as good as the best. */
const CLOSE_SKILL = 95;
/** Above this skill, an ignored clue cost too little to be given as the reason. */
const CLEARLY_WORSE = 90;
/** With more answers than this, the chance of winning at once is too small to be given as the reason. */
const FEW_ANSWERS = 20;
/** With this many answers or fewer, that chance is the reason even if the guess also split them less well. */
const HANDFUL = 5;
/** A guess tries the answers one by one if a single clue can leave this fraction of them. */
const MANY_OF_THEM = 0.45;
/** A test has little to tell if its doubt is below this, which means that over four answers in five give one result. */
const LITTLE_DOUBT = 0.64;

const lettersOf = (tests: readonly LetterTest[]): string[] => [...new Set(tests.map(({ letter }) => letter))];

/** The letters that only the first word tests, and that some possible answers have and others lack. */
const lettersOnlyIn: typeof letterTestsOnlyIn = (...words) =>
  letterTestsOnlyIn(...words).filter(({ copy, doubt }) => copy === 1 && doubt > 0);

/** How many answers a move leaves on average, rounded as the player sees it. */
function leftBy({ groups }: Move): number {
  const mean = meanLeft(groups);
  return mean < 10 ? Math.round(10 * mean) / 10 : Math.round(mean);
}

/** The best move need not leave fewer answers: it can be best because its answers are easier to tell apart. */
const leavesFewer = (best: Move, played: Move): boolean => leftBy(best) < leftBy(played);

const hasBetterLetters = (best: Move, played: Move, answers: readonly string[]): boolean =>
  meanLeftByLetters(best.word, answers) < meanLeftByLetters(played.word, answers);

function ignoredClue(played: Move, best: Move, { known, skill }: GuessContext): Violation | undefined {
  if (skill > CLEARLY_WORSE) return undefined;
  const ruledOut = ({ word }: Move): string[] => [...word].filter((letter) => known.atMost.get(letter) === 0);
  const [letter] = ruledOut(played);
  if (letter && ruledOut(best).length < ruledOut(played).length)
    return { rule: 'too-many', letter, count: 0 };
  // If the coach also ignores the clues to test new letters, the player is blamed only for a guess that tells nothing.
  const isToBlame = played.groups.length === 1 || !findViolation(best.word, known, 'ultra');
  return isToBlame ? findViolation(played.word, known, 'ultra') : undefined;
}

/** Names the letters of the played word that told less than the best word's own, if any of them clearly did. */
function letterFault(played: Move, best: Move, answers: readonly string[]): GuessMistake {
  const [mostTelling] = lettersOnlyIn(best.word, played.word, answers);
  const weaker = letterTestsOnlyIn(played.word, best.word, answers).filter(
    ({ doubt }) => mostTelling && doubt < mostTelling.doubt,
  );
  const tellingLittle = weaker.filter(({ doubt, placeDoubt }) => Math.max(doubt, placeDoubt) < LITTLE_DOUBT);
  const double = tellingLittle.find(({ copy, share }) => copy === 2 && share < 0.5);
  if (double) return { kind: 'double', letters: [double.letter] };
  const certain = tellingLittle.filter(({ copy, share }) => copy === 1 && share === 1);
  if (2 * certain.length > weaker.length) return { kind: 'known-letters', letters: lettersOf(certain) };
  const letters = lettersOf(weaker.filter(({ copy, share }) => copy === 1 && share < 1));
  return letters.length > 0 ? { kind: 'weak-letters', letters } : { kind: 'unnamed' };
}

/** Whether the main thing that the best move has over the played one is its chance of winning at once. */
function isAboutWinning(played: Move, best: Move, { answers, tries }: GuessContext): boolean {
  if (!best.canWin || played.canWin) return false;
  if (tries === 1 || answers.length <= HANDFUL) return true;
  const splitsAsWell = played.groups.length >= best.groups.length || !leavesFewer(best, played);
  return answers.length <= FEW_ANSWERS && splitsAsWell;
}

function faultOf(played: Move, best: Move, context: GuessContext): GuessMistake {
  const { answers, known } = context;
  if (context.earlier.includes(played.word)) return { kind: 'repeated' };
  if (context.skill >= CLOSE_SKILL) return { kind: 'slight' };
  const violation = ignoredClue(played, best, context);
  if (violation) return { kind: 'ignored-clue', violation };
  if (isAboutWinning(played, best, context)) {
    if (findViolation(played.word, known, 'ultra')) return { kind: 'could-not-win' };
    return { kind: context.looksLikeAnswer ? 'unnamed' : 'never-an-answer' };
  }

  // Every fault below says that the guess told less than the best one.
  if (!leavesFewer(best, played)) return { kind: 'unnamed' };
  const leavesMany = played.groups.some(({ length }) => length >= MANY_OF_THEM * answers.length);
  if (played.canWin && !best.canWin && answers.length <= FEW_ANSWERS && leavesMany)
    return { kind: 'one-by-one' };
  return hasBetterLetters(best, played, answers) ? letterFault(played, best, answers) : { kind: 'places' };
}

function advantageOf(played: Move, best: Move, context: GuessContext, fault: GuessMistake): Advantage {
  const { answers } = context;
  if (answers.length === 1) return { kind: 'only-answer' };
  if (isAboutWinning(played, best, context)) return { kind: 'could-win' };
  if (!leavesFewer(best, played)) return { kind: 'easier' };
  const tested = lettersOf(lettersOnlyIn(best.word, '', answers));
  if (fault.kind === 'one-by-one' && tested.length > 1) return { kind: 'at-once', letters: tested };
  const letters = lettersOf(lettersOnlyIn(best.word, played.word, answers));
  if (letters.length > 0 && hasBetterLetters(best, played, answers))
    return { kind: 'letters', letters, canWin: best.canWin && answers.length <= FEW_ANSWERS };
  const tile = bestPlaceOnlyIn(best.word, played.word, answers);
  return tile ? { kind: 'place', ...tile } : { kind: 'easier' };
}

function figuresOf(played: Move, best: Move, { answers, earlier }: GuessContext): GuessFigures | undefined {
  const total = answers.length;
  if (total === 1) return undefined;
  const wins = total - lossesInCost(played.cost);
  const bestWins = total - lossesInCost(best.cost);
  const extraGuesses = guessesInCost(played.cost) - guessesInCost(best.cost);
  // Openers are searched too lightly for their wins to be quoted.
  if (earlier.length > 0 && bestWins > wins && GUESSES_PER_LOSS * (bestWins - wins) >= extraGuesses)
    return { kind: 'wins', yours: wins, best: bestWins, total };
  if (leavesFewer(best, played)) return { kind: 'left', yours: leftBy(played), best: leftBy(best), total };
  // A mean number of guesses would flatter a move that loses some games.
  if (wins < total) return undefined;
  const meanGuesses = ({ cost }: Move): number => Math.round((100 * cost) / total) / 100;
  return { kind: 'guesses', yours: meanGuesses(played), best: meanGuesses(best), total };
}

/** Says what was wrong with the played move, what the best one would have done, and the figures that show it. */
export function explainWorseGuess(played: Move, best: Move, context: GuessContext): WorseGuessReason {
  const fault = faultOf(played, best, context);
  const advantage = advantageOf(played, best, context, fault);
  return { kind: 'worse', fault, advantage, figures: figuresOf(played, best, context) };
}
