import { expect, test } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { wordsLeftAfter } from '@/lib/game/evasive';
import { launch, TODAY, wordList } from './support';
import {
  BOARD_SIZES,
  boardsDaily,
  boardsOn,
  guessOnBoards,
  MISSES,
  openVariant,
  storedBoards,
} from './support/variants';

const dataOf = (player, selector, name) =>
  player.page.$$eval(selector, (all, key) => all.map(({ dataset }) => dataset[key]), name);
const answersOn = (player) => () => dataOf(player, 'section [data-answer]', 'answer');
const lettersOn = (player) => async () =>
  (await dataOf(player, '[data-board]:first-of-type [data-tile]', 'tile')).join('');

/** Whether anything scrolls, and whether a typed row is in view. */
const viewOf = (player) =>
  player.page.evaluate(() => ({
    scrolls: [...document.querySelectorAll('#app, .grid')].some(
      (box) => box.scrollHeight > box.clientHeight + 1,
    ),
    showsTyping: [...document.querySelectorAll('[data-state=typed]')].some((tile) => {
      const { x, y, width, height } = tile.getBoundingClientRect();
      return document.elementsFromPoint(x + width / 2, y + height / 2).includes(tile);
    }),
  }));

test.each([
  ['the popup', 'openPopup'],
  ['a new tab', 'openNewTab'],
])('at each size, %s shows the last row as it is typed', async (_, open) => {
  const player = await (await launch())[open]();
  for (const [kind, boards, rows] of BOARD_SIZES) {
    await player.store(storedBoards(boardsDaily(kind, TODAY, [...Array(boards).keys()])));
    await openVariant(player, kind);
    await player.act('own-practice');
    await expect.poll(answersOn(player)).toEqual([]);
    await guessOnBoards(player, ...MISSES.slice(0, rows - 1));
    await player.type('m');
    await expect
      .poll(() => viewOf(player))
      .toEqual({ scrolls: boards === 8 && open === 'openPopup', showsTyping: true });
  }
});

test('keys and speech tell of each board; the game outlasts the popup, is followed, and is finished past midnight', async () => {
  const session = await launch({ now: `${TODAY}T23:50:00Z` });
  const tab = await session.openNewTab();
  expect(await tab.has('link[rel=modulepreload][href*=Layout]'), 'no code of a layout').toBe(false);
  await tab.store(
    storedBoards(boardsDaily('boards-4', TODAY, ['crane'], { answer: 'plate react bulky moist' })),
  );
  let popup = await session.openPopup();
  await openVariant(popup, 'boards-4');
  await guessOnBoards(popup, 'bulky');
  expect(await popup.status()).toBe('Guess 2, BULKY. Board 3 solved. 1 of 4 solved, 7 guesses left.');
  expect(await dataOf(popup, '[data-key=e] [data-clue]', 'clue')).toEqual([
    'correct',
    'present',
    'solved',
    'absent',
  ]);
  expect(await popup.page.$eval('[data-key=e]', (key) => key.ariaLabel)).toBe(
    'E, correct on 1; in another place on 2',
  );

  await popup.type('2');
  await expect.poll(popup.status).toMatch(/^Board 2\. In place: A 3rd\. Still to place: C/);
  expect(await popup.keyState('e')).toBe('present');
  expect(await popup.has('[data-clue]')).toBe(false);
  await popup.click('[data-board]');
  await expect.poll(() => popup.keyState('e')).toBe('correct');
  await popup.type('pl');
  await popup.page.close();
  await expect.poll(lettersOn(tab)).toBe('cranebulkypl');
  popup = await session.openPopup();
  expect(await lettersOn(popup)()).toBe('cranebulkypl');

  await popup.page.close();

  await session.setNow(`${addDays(TODAY, 1)}T00:05:00Z`);
  await tab.enter('ate');
  await guessOnBoards(tab, 'react', 'moist');
  await expect.poll(() => tab.text('[data-streak]')).toContain('1-day streak');
  expect(await tab.text('[data-action=next]')).toBe('Today');
  await tab.act('next');
  await expect.poll(lettersOn(tab)).toBe('');
  await guessOnBoards(tab, boardsOn('boards-4', addDays(TODAY, 1))[0]);
  expect(await tab.text('.outcome')).toBe('Solved in 1');
});

test.each(['chromium', 'firefox'])(
  'in %s the evasive word is cornered, with a guess taken back, and given up on',
  async (make) => {
    const player = await (await launch({ make })).openPopup();
    const wordsLeft = async () => Number((await dataOf(player, '[data-words-left]', 'wordsLeft'))[0]);
    let left = wordList('answers');
    await openVariant(player, 'evasive');
    await guessOnBoards(player, 'agile', 'tares');
    await player.act('take-back');
    left = wordsLeftAfter('agile', left);
    await expect.poll(wordsLeft).toBe(left.length);

    // Eight rows are more than the board shows at once.
    const guesses = ['agile'];
    for (let isWon = false; !isWon;) {
      const guess = guesses.length < 8 ? MISSES[guesses.length] : left[0];
      isWon = left.join() === guess;
      left = wordsLeftAfter(guess, left);
      guesses.push(guess);
      await player.type(guess[0]);
      await expect.poll(async () => (await viewOf(player)).showsTyping).toBe(true);
      await player.press('Backspace');
      await guessOnBoards(player, guess);
      if (!isWon) await expect.poll(wordsLeft).toBe(left.length);
    }
    await expect.poll(player.answer).toBe(left[0]);
    await expect.poll(() => player.text('[data-best]')).toBe(`Best: ${guesses.length}`);

    await player.act('next');
    await expect.poll(wordsLeft).toBe(wordList('answers').length);
    await guessOnBoards(player, 'agile');
    await player.act('resign');
    await player.act('give-up');
    await expect.poll(player.answer).toBeDefined();
    expect(wordsLeftAfter('agile', wordList('answers'))).toContain(await player.answer());
    expect(await player.figures()).toEqual([2, 50, 0, 1]);
    expect(await player.text('[data-best]')).toBe(`Best: ${guesses.length}`);
  },
);

test('Firefox shows that boards, or an evasive game’s first rows, are scrolled away', async () => {
  const popup = await (await launch({ make: 'firefox' })).openPopup();
  const edges = () => dataOf(popup, '[data-more]', 'more');
  await openVariant(popup, 'boards-8');
  expect(await edges()).toEqual([]);
  await guessOnBoards(popup, ...MISSES.slice(0, 3));
  await expect.poll(edges).toEqual(['below']);
  await popup.click('[data-more=below] span');
  await expect.poll(edges).toEqual(['above']);
  await openVariant(popup, 'evasive');
  await guessOnBoards(popup, ...MISSES.slice(0, 7));
  await expect.poll(edges).toEqual(['above']);
});
