import { bestGuessAt, type Coach } from './coach';
import { rateGuess } from './judge';
import { maySuggest } from './lexicon';
import type { Options } from './types';

const SHOWN = 4;
const TRIED = 10;
const BREADTH = 2000;

/** The words that were possible before a row's guess, and the best few guesses there. */
export function optionsAtRow(coach: Coach, row: number): Options {
  const { lexicon, ranker } = coach.solver;
  const position = coach.positions[row]!;
  const wordOf = (number: number): string => lexicon.words[number]!;
  const ranked = row === 0 ? [] : ranker.rank(position, TRIED, BREADTH).map(({ guess }) => guess);
  const proposed = [bestGuessAt(coach, row).guess, ...ranked].filter((guess) => maySuggest(lexicon, guess));
  const words = new Set([...proposed.map(wordOf), ...(row === 0 ? coach.opener.others : [])]);
  return {
    possible: position.answers.map(wordOf).sort(),
    best: [...words]
      .map((word) => ({
        word,
        skill: rateGuess(coach, row, word).skill,
        canWin: position.answers.some((answer) => wordOf(answer) === word),
      }))
      .filter(({ skill }) => skill > 0)
      .sort((a, b) => b.skill - a.skill)
      .slice(0, SHOWN),
  };
}
