import { answersOf, resultOf, type Game } from '../game/game';
import type { Rules } from '../game/rules';
import { text } from './catalogue';
import { upper } from './phrases';

/** Picks a wording by the game's answer, so that it varies from game to game but is the same on every page. */
function pickFor({ answer }: Game, wordings: string[]): string {
  const total = [...answer].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  return wordings[total % wordings.length] ?? '';
}

/** Praises a win. A mode that is not judged by its number of guesses passes its `own` praise. */
export function praiseText(game: Game, { rows }: Rules, own?: string): string {
  const guesses = game.guesses.length;
  const { quick, steady, late } = text.play.morePraise;
  if (own) return pickFor(game, [own, ...Object.values(steady)]);
  const usual = guesses === rows ? text.play.praiseLastRow : text.play.praise({ guesses });
  const more = guesses <= 2 ? quick : guesses <= 4 ? steady : late;
  return pickFor(game, [usual, ...Object.values(more)]);
}

export const consolationText = (game: Game): string => pickFor(game, Object.values(text.result.consolations));

/** Gives the headline of a finished game. For a loss on one board, it names the word. */
export function outcomeText(game: Game, { boards }: Rules): string {
  const result = resultOf(game);
  if (result?.won) return text.result.won({ guesses: result.guessCount });
  // Browser sync may have dropped the words.
  if (!game.answer) return text.result.lost;
  if (boards === 1) return text.play.theWordWas({ word: upper(game.answer) });
  const solved = answersOf(game).filter((answer) => game.guesses.includes(answer)).length;
  return text.boards.lost({ solved, count: boards });
}

/** Compares two scores, each a number of guesses or 0 for a loss. */
export function comparisonText(score: number, coachScore: number): string {
  const { coach } = text.result;
  if (coachScore === 0) return score === 0 ? coach.lostToo : coach.lost;
  if (score === 0) return coach.took({ guesses: coachScore });
  if (score === coachScore) return coach.level;
  const count = Math.abs(score - coachScore);
  return score < coachScore ? coach.fewer({ count }) : coach.more({ count });
}
