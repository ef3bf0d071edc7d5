import { knowledgeFrom } from '../game/knowledge';
import { bestGuessAt, type Coach } from './coach';
import { clueOf, maySuggest, wordIndexOf } from './lexicon';
import { groupByClue, withExtraAnswer, type Position } from './position';
import { luckOf, skillOf } from './rating';
import { explainWorseGuess, type Move } from './reason';
import type { ChosenGuess } from './search';
import type { Rating, Reason } from './types';

/** Finds a guess's cost with the same search effort as the best guess had, so that the two compare fairly. */
function costOf(coach: Coach, row: number, position: Position, guess: number, best: ChosenGuess): number {
  const { solver } = coach;
  if (guess === best.guess) return best.cost;
  if (row > 0) return solver.costOf(position, guess, solver.advise(position).effort);
  // Openers were ranked ahead of time by a far deeper search, so the light search here must not overturn that ranking.
  if (coach.opener.rarer.includes(solver.lexicon.words[guess]!)) return best.cost - 1;
  return Math.max(coach.costOfOpener(guess), best.cost + 1);
}

function rateIn(coach: Coach, row: number, position: Position, guess: number): Rating {
  const { lexicon } = coach.solver;
  const { answers, tries } = position;
  const wordOf = (number: number): string => lexicon.words[number]!;
  const moveOf = (choice: ChosenGuess): Move => ({
    word: wordOf(choice.guess),
    cost: choice.cost,
    groups: groupByClue(lexicon, answers, choice.guess),
    canWin: answers.includes(choice.guess),
  });
  const choice = bestGuessAt(coach, row, position);
  const best = moveOf(choice);
  const played = moveOf({ guess, cost: costOf(coach, row, position, guess, choice) });
  const isWasted = played.groups.length === 1 && !played.canWin;
  const skill = isWasted ? 0 : skillOf(played.cost, best.cost, answers.length);
  const isFamiliar = maySuggest(lexicon, guess);
  // A word that may offend is not suggested, but it must not be called rare for that.
  const isSensitive = coach.lists.isSensitive(played.word);
  const suggestion = skill === 100 && (isFamiliar || isSensitive) ? guess : choice.guess;

  function reasonOf(): Reason {
    if (skill === 100 && answers.length === 1) return { kind: 'only-answer' };
    if (skill === 100 && (isFamiliar || !maySuggest(lexicon, suggestion))) return { kind: 'best' };
    if (skill === 100) return { kind: played.cost < best.cost ? 'rare-and-better' : 'rare-and-equal' };
    if (!maySuggest(lexicon, suggestion)) return { kind: 'withheld' };
    const earlier = coach.guesses.slice(0, row);
    const known = knowledgeFrom(earlier, wordOf(coach.answer));
    const looksLikeAnswer = coach.lists.isLookalike(played.word) || isSensitive;
    return explainWorseGuess(played, best, {
      answers: answers.map(wordOf),
      tries,
      skill,
      earlier,
      known,
      looksLikeAnswer,
    });
  }

  return {
    guess: played.word,
    skill,
    luck: luckOf(played.groups, guess, coach.answer, tries === 1),
    hadChance: played.groups.length > 1 && (tries > 1 || played.canWin),
    ...(maySuggest(lexicon, suggestion) && { best: wordOf(suggestion) }),
    reason: reasonOf(),
  };
}

/** Rates a word as the guess of the given row. The word must be in the coach's lexicon. */
export function rateGuess(coach: Coach, row: number, word: string): Rating {
  const { lexicon } = coach.solver;
  const position = coach.positions[row]!;
  const asAnswer = lexicon.extraAnswers.get(word);
  const rating = rateIn(
    coach,
    row,
    position,
    asAnswer === coach.answer ? asAnswer : wordIndexOf(lexicon, word),
  );
  // A word that only looks like an answer is rated again below, except as an opener, where one more possible answer
  // among so many would change nothing.
  if (row === 0 || asAnswer === undefined || asAnswer === coach.answer || !coach.lists.isLookalike(word))
    return rating;
  const fits = coach.guesses
    .slice(0, row)
    .map((guess) => wordIndexOf(lexicon, guess))
    .every((guess) => clueOf(lexicon, guess, asAnswer) === clueOf(lexicon, guess, coach.answer));
  if (!fits) return rating;

  // The player cannot see the list of answers, so a plausible word that is missing from it must not cost them skill.
  const fair =
    rating.skill === 100 ? rating : rateIn(coach, row, withExtraAnswer(position, asAnswer), asAnswer);
  return { ...(fair.skill >= rating.skill ? fair : rating), isUnlisted: true };
}
