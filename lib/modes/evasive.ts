import { wordsLeftAfter, wordsLeftIn } from '../game/evasive';
import { resultOf } from '../game/game';
import { text } from '../text/catalogue';
import type { Mode } from './mode';

/** The mode in which the answer changes to dodge each guess, for as long as another word fits the clues. */
export const evasive: Mode = {
  rows: Infinity,
  boards: 1,
  countsIn: 'tallies',
  layout: 'evasive',
  reply(game, guess, answers) {
    const left = wordsLeftAfter(guess, wordsLeftIn(game, answers));
    // All the remaining words give the same clues, so any can be the answer. The player sees it only by giving up.
    return left[Math.floor(Math.random() * left.length)] ?? '';
  },
  name: () => text.evasive.name,
  statsNote: () => text.evasive.statsNote,
  praise: () => text.evasive.caught,
  sharedName: (game, name) =>
    text.evasive.shared({ name, won: resultOf(game)?.won === true, guesses: game.guesses.length }),
};
