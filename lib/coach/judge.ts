import { knowledgeFrom } from '../game/knowledge';
import { bestAt, type Coach } from './coach';
import { clueOf, mayPropose, numberOf } from './lexicon';
import { groupsOf, withAnswer, type Position } from './position';
import { luckOf, skillOf } from './rating';
import { whyWorse, type Move } from './reason';
import type { Choice } from './search';
import type { Rating, Reason } from './types';

/** A guess's cost, found with the same effort as that of the best. Neither depends on the answer. */
function costOf(coach: Coach, row: number, position: Position, guess: number, best: Choice): number {
  const { solver } = coach;
  if (guess === best.guess) return best.cost;
  if (row > 0) return solver.costOf(position, guess, solver.advise(position).effort);
  // The openers were ranked by a far deeper search than this one, so that ranking stands.
  if (coach.opener.rarer.includes(solver.lexicon.words[guess]!)) return best.cost - 1;
  return Math.max(coach.costOfOpener(guess), best.cost + 1);
}

function rateIn(coach: Coach, row: number, position: Position, guess: number): Rating {
  const { lexicon } = coach.solver;
  const { answers, tries } = position;
  const wordOf = (number: number): string => lexicon.words[number]!;
  const moveOf = (choice: Choice): Move => ({
    word: wordOf(choice.guess),
    cost: choice.cost,
    groups: groupsOf(lexicon, answers, choice.guess),
    canWin: answers.includes(choice.guess),
  });
  const choice = bestAt(coach, row, position);
  const best = moveOf(choice);
  const played = moveOf({ guess, cost: costOf(coach, row, position, guess, choice) });
  const isWasted = played.groups.length === 1 && !played.canWin;
  const skill = isWasted ? 0 : skillOf(played.cost, best.cost, answers.length);
  const isFamiliar = mayPropose(lexicon, guess);
  const suggestion = skill === 100 && isFamiliar ? guess : choice.guess;

  function reasonOf(): Reason {
    if (skill === 100 && answers.length === 1) return { kind: 'only-answer' };
    if (skill === 100 && (isFamiliar || !mayPropose(lexicon, suggestion))) return { kind: 'best' };
    if (skill === 100) return { kind: played.cost < best.cost ? 'rare-and-better' : 'rare-and-equal' };
    if (!mayPropose(lexicon, suggestion)) return { kind: 'withheld' };
    const earlier = coach.guesses.slice(0, row);
    const known = knowledgeFrom(earlier, wordOf(coach.answer));
    return whyWorse(played, best, { answers: answers.map(wordOf), tries, skill, earlier, known });
  }

  return {
    guess: played.word,
    skill,
    luck: luckOf(played.groups, guess, coach.answer, tries === 1),
    hadChance: played.groups.length > 1 && (tries > 1 || played.canWin),
    ...(mayPropose(lexicon, suggestion) && { best: wordOf(suggestion) }),
    reason: reasonOf(),
  };
}

/** Rates any word of the coach's lexicon as the guess of a row. */
export function rateGuess(coach: Coach, row: number, word: string): Rating {
  const { lexicon } = coach.solver;
  const position = coach.positions[row]!;
  const asAnswer = lexicon.extraAnswers.get(word);
  const rating = rateIn(coach, row, position, asAnswer === coach.answer ? asAnswer : numberOf(lexicon, word));
  // Among all the answers, one more changes nothing.
  if (row === 0 || asAnswer === undefined || asAnswer === coach.answer || !coach.isLookalike(word))
    return rating;
  const fits = coach.guesses
    .slice(0, row)
    .map((guess) => numberOf(lexicon, guess))
    .every((guess) => clueOf(lexicon, guess, asAnswer) === clueOf(lexicon, guess, coach.answer));
  if (!fits) return rating;

  // The player cannot see the list, so its gaps must cost nothing.
  const fair = rating.skill === 100 ? rating : rateIn(coach, row, withAnswer(position, asAnswer), asAnswer);
  return { ...(fair.skill >= rating.skill ? fair : rating), isUnlisted: true };
}
