// Finds the coach's first guess for each language (or those named), length and difficulty.
// Run it when the lists or the solver change.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { guessesInCost, lossesInCost } from '../lib/coach/cost';
import { createLexicon, wordIndexOf, type Lexicon } from '../lib/coach/lexicon';
import { openersPath, parseLists } from '../lib/coach/files';
import { openerCost, type Opener, type OpenerTable } from '../lib/coach/openers';
import { groupByClue, startPosition } from '../lib/coach/position';
import { Solver } from '../lib/coach/solver';
import type { Difficulty } from '../lib/game/difficulty';
import { LANGUAGE_CODES, languageOf, lengthsIn } from '../lib/game/language';
import { splitWordList } from '../lib/words/text';
import { hashOfLists, inPublic, readListFiles, readWordFile } from './coach-files';

/** The words that split the answers best are played out lightly, and the best of those in full. */
const ENTRANTS = 800;
const FINALISTS = 20;
const RUNNERS_UP = 3;
const RARE_ENTRANTS = 150;
const RARE_FINALISTS = 6;

function fullCost(solver: Solver, opener: number): number {
  const start = startPosition(solver.lexicon);
  return groupByClue(solver.lexicon, start.answers, opener)
    .filter(([answer]) => answer !== opener)
    .map(([answer]) => solver.advise(solver.after(start, opener, answer!)).cost)
    .reduce((sum, cost) => sum + cost, start.answers.length);
}

/** The words outside `familiar` that beat the opener, when both may be followed by any word. */
function findRarer(everyWord: Lexicon, familiar: Lexicon, difficulty: Difficulty, opener: string): string[] {
  const solver = new Solver(everyWord, difficulty);
  const toBeat = fullCost(solver, wordIndexOf(everyWord, opener));
  return solver.ranker
    .rank(startPosition(everyWord), RARE_ENTRANTS, Infinity)
    .map(({ guess }) => ({ guess, word: everyWord.words[guess]! }))
    .filter(({ word }) => !familiar.numbers.has(word))
    .map((entrant) => ({ ...entrant, cost: openerCost(solver, entrant.guess) }))
    .sort((a, b) => guessesInCost(a.cost) - guessesInCost(b.cost))
    .slice(0, RARE_FINALISTS)
    .filter(({ guess }) => fullCost(solver, guess) < toBeat)
    .map(({ word }) => word);
}

function findOpener(lexicon: Lexicon, everyWord: Lexicon, difficulty: Difficulty): Opener {
  const solver = new Solver(lexicon, difficulty);
  const entrants = solver.ranker
    .rank(startPosition(lexicon), ENTRANTS, Infinity)
    .map(({ guess }) => ({ guess, cost: openerCost(solver, guess) }));
  // A full search often saves the games that a light one loses, so the quickest go through as well.
  const safest = entrants.toSorted((a, b) => a.cost - b.cost).slice(0, FINALISTS);
  const quickest = entrants
    .toSorted((a, b) => guessesInCost(a.cost) - guessesInCost(b.cost))
    .slice(0, FINALISTS);
  const [winner, ...others] = [...new Set([...safest, ...quickest])]
    .map(({ guess, cost }) => ({ word: lexicon.words[guess]!, cost, full: fullCost(solver, guess) }))
    .sort((a, b) => a.full - b.full);
  const { word, cost, full } = winner!;
  const mean = (guessesInCost(full) / lexicon.answerCount).toFixed(3);
  const lost = `${lossesInCost(full)} of ${lexicon.answerCount} lost`;
  console.log(`${lexicon.length} letters, ${difficulty}: ${word}, mean ${mean}, ${lost}`);
  const rarer = findRarer(everyWord, lexicon, difficulty, word);
  return { word, cost, others: others.slice(0, RUNNERS_UP).map((other) => other.word), rarer };
}

const named = process.argv.slice(2);
const unknown = named.find((code) => !languageOf(code));
if (unknown) throw new Error(`There is no language "${unknown}". Choose from ${LANGUAGE_CODES.join(', ')}.`);

for (const language of LANGUAGE_CODES.filter((code) => named.length === 0 || named.includes(code))) {
  console.log(language);
  const table: OpenerTable = {};
  for (const length of lengthsIn(language)) {
    const files = readListFiles(language, length);
    const { answers, familiar } = parseLists(files);
    const lexicon = createLexicon({ answers, guesses: familiar }, language);
    const guesses = splitWordList(readWordFile(language, length, 'guesses'));
    const everyWord = createLexicon({ answers, guesses }, language);
    table[length] = {
      lists: hashOfLists(files),
      normal: findOpener(lexicon, everyWord, 'normal'),
      hard: findOpener(lexicon, everyWord, 'hard'),
      ultra: findOpener(lexicon, everyWord, 'ultra'),
    };
  }
  const path = inPublic(openersPath(language));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(table, undefined, 2)}\n`);
}
