// Finds the coach's first guess for each word length and difficulty. Run it when the lists or the solver change.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { guessesIn, lossesIn } from '../lib/coach/cost';
import { createLexicon, type Lexicon } from '../lib/coach/lexicon';
import { openersPath } from '../lib/coach/messages';
import { openerCost, type Opener, type OpenerTable } from '../lib/coach/openers';
import { groupsOf, startOf } from '../lib/coach/position';
import { listsIn } from '../lib/coach/respond';
import { Solver } from '../lib/coach/solver';
import type { Difficulty } from '../lib/game/difficulty';
import { LANGUAGE_CODES, WORD_LENGTHS } from '../lib/game/language';
import { hashOfLists, inPublic, readListFiles } from './coach-files';

/** The words that split the answers best are played out lightly, and the best of those in full. */
const ENTRANTS = 800;
const FINALISTS = 20;

function fullCost(solver: Solver, opener: number): number {
  const start = startOf(solver.lexicon);
  return groupsOf(solver.lexicon, start.answers, opener)
    .filter(([answer]) => answer !== opener)
    .map(([answer]) => solver.advise(solver.after(start, opener, answer!)).cost)
    .reduce((sum, cost) => sum + cost, start.answers.length);
}

function findOpener(lexicon: Lexicon, difficulty: Difficulty): Opener {
  const solver = new Solver(lexicon, difficulty);
  const entrants = solver.ranker
    .rank(startOf(lexicon), ENTRANTS, Infinity)
    .map(({ guess }) => ({ guess, cost: openerCost(solver, guess) }));
  // A full search often saves the games that a light one loses, so the quickest go through as well.
  const safest = entrants.toSorted((a, b) => a.cost - b.cost).slice(0, FINALISTS);
  const quickest = entrants.toSorted((a, b) => guessesIn(a.cost) - guessesIn(b.cost)).slice(0, FINALISTS);
  const { guess, cost, full } = [...new Set([...safest, ...quickest])]
    .map((finalist) => ({ ...finalist, full: fullCost(solver, finalist.guess) }))
    .reduce((best, finalist) => (finalist.full < best.full ? finalist : best));
  const word = lexicon.words[guess]!;
  const mean = (guessesIn(full) / lexicon.answerCount).toFixed(3);
  const lost = `${lossesIn(full)} of ${lexicon.answerCount} lost`;
  console.log(`${lexicon.length} letters, ${difficulty}: ${word}, mean ${mean}, ${lost}`);
  return { word, cost };
}

for (const language of LANGUAGE_CODES) {
  const table: OpenerTable = {};
  for (const length of WORD_LENGTHS) {
    const files = readListFiles(language, length);
    const lexicon = createLexicon(listsIn(files), language);
    table[length] = {
      lists: hashOfLists(files),
      normal: findOpener(lexicon, 'normal'),
      hard: findOpener(lexicon, 'hard'),
      ultra: findOpener(lexicon, 'ultra'),
    };
  }
  const path = inPublic(openersPath(language));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(table, undefined, 2)}\n`);
}
