// Plays every answer of a list with the solver as the product sets it up.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createLexicon, wordIndexOf } from '../../lib/coach/lexicon';
import { Solver } from '../../lib/coach/solver';
import { findViolation, knowledgeFrom } from '../../lib/game/knowledge';
import { isWordLength, WORD_LENGTHS } from '../../lib/game/language';

const USAGE = 'Usage: npm run -s bench:coach -- --answers FILE --guesses FILE --opener WORD [--hard]';

function readWords(file: string): string[] {
  // npm runs scripts in the project's root, and keeps the caller's folder in INIT_CWD.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${(error as Error).message}`, { cause: error });
  }
  const words = text.toLowerCase().match(/\S+/g);
  if (!words) throw new Error(`${file} has no words.`);
  return words;
}

function run(): void {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { answers: text, guesses: text, opener: text, hard: { type: 'boolean' } },
  });
  const required = (name: 'answers' | 'guesses' | 'opener'): string => {
    if (!values[name]) throw new Error(`--${name} is missing.`);
    return values[name];
  };
  const [answersFile, guessesFile, openerWord] = [
    required('answers'),
    required('guesses'),
    required('opener'),
  ];
  const difficulty = values.hard ? 'hard' : 'normal';
  const lists = { answers: readWords(answersFile), guesses: readWords(guessesFile) };
  if (!isWordLength(lists.answers[0].length)) {
    throw new Error(
      `"${lists.answers[0]}" does not have ${WORD_LENGTHS[0]} to ${WORD_LENGTHS.at(-1)} letters.`,
    );
  }

  const started = performance.now();
  const lexicon = createLexicon(lists, 'en');
  const solver = new Solver(lexicon, difficulty);
  const opener = wordIndexOf(lexicon, openerWord.toLowerCase());
  const answers = lexicon.words.slice(0, lexicon.answerCount);
  const games = answers.map((_, answer) => solver.play(opener, answer).map((guess) => lexicon.words[guess]));
  const seconds = (performance.now() - started) / 1000;

  // The game's own rules are the referee.
  games.forEach((guesses, index) => {
    const answer = answers[index];
    const isIllegal = (guess: string, row: number) =>
      findViolation(guess, knowledgeFrom(guesses.slice(0, row), answer), difficulty);
    if (guesses.at(-1) !== answer || guesses.some(isIllegal)) {
      throw new Error(`The solver broke the rules on ${answer}: ${guesses.join(' ')}`);
    }
  });

  const counts = games.map((guesses) => guesses.length);
  const total = counts.reduce((sum, count) => sum + count);
  const worst = Math.max(...counts);
  for (let count = 1; count <= worst; count++) {
    console.log(`in ${count}: ${counts.filter((other) => other === count).length}`);
  }
  const mean = (total / games.length).toFixed(4);
  console.log(`total ${total} mean ${mean} worst ${worst} seconds ${seconds.toFixed(2)}`);
}

try {
  run();
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exitCode = 1;
}
