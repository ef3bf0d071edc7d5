import { expect, test } from 'vitest';
import { createLexicon, wordIndexOf } from '@/lib/coach/lexicon';
import { readOpener } from '@/lib/coach/openers';
import { Solver } from '@/lib/coach/solver';
import { coachTasks } from '@/lib/coach/tasks';
import { readTypedGame } from '@/lib/coach/typed-game';
import { ratingDetailText, reasonText } from '@/lib/coach/wording';
import { WORD_LENGTHS } from '@/lib/game/language';
import { splitWordList } from '@/lib/words/text';
import { readCoachFiles, readWordFile } from '@/scripts/coach-files';
import { variedGames } from '../../bench/varied-games';
import { onShippedLists, shippedLexicon, shippedReview, words } from './helpers';

const listOf = (name, length = 5) => splitWordList(readWordFile('en', length, name));
const rowsOf = async (...game) => (await shippedReview(...game)).rows;

test.each(WORD_LENGTHS)('every word that the coach proposes at %i letters is familiar', async (length) => {
  const [answers, guesses] = [listOf('answers', length), listOf('guesses', length)];
  const familiar = new Set([...answers, ...listOf('familiar', length)]);
  const files = readCoachFiles('en', length);
  const proposed = [];
  for (const game of variedGames({ answers, guesses }, length, 15)) {
    const { rows, coachGame = [] } = await shippedReview(game.answer, game.guesses.join(' '), game);
    const options = coachTasks.options(files, game, Math.min(2, game.guesses.length - 1));
    const hint = coachTasks.hint(files, { ...game, guesses: game.guesses.slice(0, 2) }, 'guess');
    proposed.push(
      ...rows.flatMap(({ best }) => best ?? []),
      ...coachGame.map(({ word }) => word).filter((word) => word !== game.answer),
      ...options.best.map(({ word }) => word),
      ...(hint.guess ? [hint.guess] : []),
    );
  }
  expect(proposed.length).toBeGreaterThan(100);
  expect(proposed.filter((word) => !familiar.has(word))).toEqual([]);
});

test('familiar words cost under 0.02 guesses a game at five letters', () => {
  const meanOf = (lexicon, opener) => {
    const solver = new Solver(lexicon, 'normal');
    const games = lexicon.words
      .slice(0, lexicon.listedCount)
      .map((_, answer) => solver.play(wordIndexOf(lexicon, opener), answer));
    return games.flat().length / games.length;
  };
  const everyWord = createLexicon({ answers: listOf('answers'), guesses: listOf('guesses') }, 'en');
  const { word } = readOpener(readCoachFiles('en', 5).openers, 5, 'normal');
  expect(meanOf(shippedLexicon(5), word) - meanOf(everyWord, 'reast')).toBeLessThan(0.02);
});

test('USURY is rated as an answer, and said to be none', async () => {
  const row = (await rowsOf('usurp', 'adieu flush snuck usury usurp'))[3];
  expect(row.skill).toBe(100);
  expect(ratingDetailText(row)).toContain('USURY is not on Wordish’s list of answers');
});

test('a better rare opener gets 100, and is told so', async () => {
  const [row] = await rowsOf('light', 'reast');
  expect(row.skill).toBe(100);
  expect(reasonText(row, 'en')).toMatch(/^A rare word, and better than/);
});

test.each([
  ['light', 'mamma', /^The second [MA] had little to tell\. [A-Z]{5} would have tested [A-Z], /],
  [
    'light',
    'adieu',
    /^Your [DIU], [DIU] and [DIU] were not the most telling letters\. [A-Z]{5} would have tested/,
  ],
  ['light', 'eight might', /^Several words fitted, and trying them one by one is slow\./],
  ['light', 'crane stare', /^You knew that the word had no A\./],
  ['bonus', 'crane moist ponds', /^It fits the clues, but plurals/],
])('on %s, the last of %s is explained in letters', async (answer, guesses, reason) => {
  expect(reasonText((await rowsOf(answer, guesses)).at(-1), 'en')).toMatch(reason);
});

test('a row’s options hold what was possible, and any word is rated as it would have been', async () => {
  const game = ['light', 'crane moist might light'];
  const options = coachTasks.options(...onShippedLists(...game), 2);
  const { before, best } = (await rowsOf(...game))[2];
  expect(options.possible).toHaveLength(before);
  expect(options.possible).toContain('light');
  expect(options.best[0]).toMatchObject({ word: best, skill: 100 });
  for (const word of ['fight', 'flown', 'fuzzy']) {
    const rating = coachTasks.rate(...onShippedLists(...game), 2, word);
    expect((await rowsOf('light', `crane moist ${word}`))[2]).toMatchObject(rating);
  }
});

test('games that are marked together get the marks of their own reviews', async () => {
  const games = variedGames({ answers: listOf('answers'), guesses: listOf('guesses') }, 5, 8);
  const marks = [];
  await coachTasks.mark(readCoachFiles('en', 5), games, (index, found) => (marks[index] = found));
  for (const [index, game] of games.entries()) {
    const { skill, luck } = (await shippedReview(game.answer, game.guesses.join(' '), game)).summary;
    expect(marks[index]).toMatchObject({ skill, luck });
  }
});

test.each([
  ['1. CRANE\r\n2. Moist, light', '', 'crane moist light'],
  ['crane moist', ' Light ', 'crane moist light'],
  ['crane moist might night right sight', 'light', 'crane moist might night right sight'],
])('the typed game %j is read', (guesses, answer, expected) => {
  expect(readTypedGame({ guesses, answer }, 'en', 'normal')).toMatchObject({
    answer: 'light',
    guesses: words(expected),
  });
});

test.each([
  [' ', 'light', 'no-guesses', 'guesses'],
  ['crâne', 'light', 'wrong-letters', 'guesses'],
  ['cat', 'dog', 'wrong-length', 'guesses'],
  ['crane', 'lights', 'other-length', 'answer'],
  ['crane '.repeat(7), 'light', 'too-many', 'guesses'],
  ['light crane', 'light', 'after-answer', 'guesses'],
  ['might crane', 'light', 'breaks-rules', 'guesses'],
])('the typed game %j, %s is refused: %s', (guesses, answer, fault, field) => {
  expect(readTypedGame({ guesses, answer }, 'en', 'hard')).toMatchObject({ fault, field });
});
