import type { WordLists } from '../../lib/coach/lexicon';
import type { PlayedGame } from '../../lib/coach/types';
import { DIFFICULTIES } from '../../lib/game/difficulty';
import { findViolation, knowledgeFrom } from '../../lib/game/knowledge';
import type { WordLength } from '../../lib/game/language';
import { CLASSIC } from '../../lib/game/rules';

/** Words such as MAMMA and FUZZY, with few letters and rare ones. They leave the most to search. */
function poorestWords({ answers, guesses }: WordLists): string[] {
  const holding = new Map<string, number>();
  for (const letter of answers.flatMap((word) => [...new Set(word)])) {
    holding.set(letter, (holding.get(letter) ?? 0) + 1);
  }
  const reach = (word: string) =>
    [...new Set(word)].reduce((sum, letter) => sum + (holding.get(letter) ?? 0), 0);
  const ranked = guesses.map((word) => ({ word, reach: reach(word) })).sort((a, b) => a.reach - b.reach);
  return ranked.slice(0, 60).map(({ word }) => word);
}

/**
 * The same games on every run, at each difficulty in turn. Of five players, two keep to the clues, one does
 * so after a poor opener, one plays any allowed word, and one plays poor words for as long as it may.
 * One answer in seven is a challenge word from among all accepted words.
 */
export function variedGames(lists: WordLists, length: WordLength, count: number): PlayedGame[] {
  let state = 20260101;
  const pick = (words: readonly string[]): string => {
    state = (state * 48271) % 2147483647;
    return words[state % words.length];
  };
  const poor = poorestWords(lists);

  return Array.from({ length: count }, (_, index) => {
    const difficulty = DIFFICULTIES[index % 3];
    const player = ['careful', 'careful', 'poor opener', 'random', 'poor'][index % 5];
    const answer = pick(index % 7 === 6 ? lists.guesses : lists.answers);
    const guesses: string[] = [];
    while (guesses.length < CLASSIC.rows && guesses.at(-1) !== answer) {
      const known = knowledgeFrom(guesses, answer);
      const playsPoorly = player === 'poor' || (player === 'poor opener' && guesses.length === 0);
      const rules = playsPoorly || player === 'random' ? difficulty : 'ultra';
      const choices = playsPoorly ? poor : player === 'random' ? lists.guesses : lists.answers;
      const allowed = choices.filter((word) => !findViolation(word, known, rules));
      guesses.push(allowed.length > 0 ? pick(allowed) : answer);
    }
    return { language: 'en', length, difficulty, guesses, answer };
  });
}
