import { expect, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import { playGuess } from '@/lib/moves/guess';
import { markHinted } from '@/lib/moves/hint';
import { lowerDifficulty } from '@/lib/moves/lower-difficulty';
import { storeGivenGame, startNextGame } from '@/lib/moves/new-game';
import { emptyHistory, readHistory } from '@/lib/storage/history/read';
import { gameItem } from '@/lib/storage/history/items';
import { read } from '@/lib/storage/transaction';
import { dailyPuzzle, practicePuzzle } from '../puzzles';
import { practiceStats } from '../figures';

const daily = dailyPuzzle('2026-12-20');
const practice = practicePuzzle(5);
const play = (puzzle, seen, word, difficulty = 'normal') => playGuess({ puzzle, seen, word, difficulty });
const practiceFigures = async () => practiceStats((await readHistory()).tallies);

async function missOnce(game) {
  return (await play(practice, game, 'xylyl')).game;
}

test('one row entered in two pages at once is stored once, and two rows both are', async () => {
  await Promise.all([
    play(daily, undefined, 'crane'),
    play(daily, undefined, 'crane'),
    play(daily, undefined, 'moist'),
  ]);
  expect((await read(gameItem(daily))).guesses).toEqual(['crane', 'moist']);
});

test('a word may be played twice on purpose', async () => {
  const { game } = await play(daily, undefined, 'crane');
  expect((await play(daily, game, 'crane')).game.guesses).toEqual(['crane', 'crane']);
});

test('a win entered twice is counted once', async () => {
  const { game } = await startNextGame(practice);
  await Promise.all([play(practice, game, game.answer), play(practice, game, game.answer)]);
  expect(await practiceFigures()).toMatchObject({ played: 1, winRate: 100 });
});

test('giving up needs consent, and is one loss in one write', async () => {
  const old = await missOnce((await startNextGame(practice)).game);
  expect(await startNextGame(practice)).toEqual({ game: old });

  const set = vi.spyOn(browser.storage.local, 'set');
  const { game, abandoned } = await startNextGame(practice, old.id);
  expect(set).toHaveBeenCalledOnce();
  set.mockRestore();
  await startNextGame(practice, old.id);
  expect(abandoned.answer).toBe(old.answer);
  expect(game.guesses).toEqual([]);
  expect(await practiceFigures()).toMatchObject({ played: 1, winRate: 0 });
});

test('a guess meant for a replaced game does not land in the new one', async () => {
  const old = await missOnce((await startNextGame(practice)).game);
  await startNextGame(practice, old.id);
  expect((await play(practice, old, 'crane')).game.guesses).toEqual([]);
});

test('after its tally is damaged, a browser starts another, so that a synced copy can come back', async () => {
  const win = async () => {
    const { game } = await startNextGame(practice);
    await play(practice, game, game.answer);
    return [...(await readHistory()).tallies.values()][0];
  };
  const first = await win();
  await browser.storage.local.set({ [`tally:${first.id}`]: 'garbled' });
  expect((await win()).id).not.toBe(first.id);
});

test('a hinted game is marked, in itself and in the tally', async () => {
  const game = await markHinted(practice);
  expect((await play(practice, game, game.answer)).game.hinted).toBe(true);
  expect([...(await readHistory()).tallies.values()][0].hinted).toBe(1);
});

test('the first guess fixes the difficulty, which can then only be lowered', async () => {
  const { game } = await play(daily, undefined, 'xylyl', 'hard');
  expect((await lowerDifficulty(daily, 'ultra')).difficulty).toBe('hard');
  expect((await lowerDifficulty(daily, 'normal')).difficulty).toBe('normal');
  expect((await play(daily, game, 'crane', 'ultra')).game.difficulty).toBe('normal');
});

test('a challenge can be won on a word that the lists lack, and counts nowhere', async () => {
  const puzzle = { kind: 'challenge', language: 'en', length: 4 };
  const game = await storeGivenGame({
    ...puzzle,
    id: 'code',
    answer: 'qqqq',
    guesses: [],
    difficulty: 'normal',
  });
  expect(await play(puzzle, game, 'zzzz')).toEqual({ refusal: { rule: 'unknown-word' } });
  expect((await play(puzzle, game, 'qqqq')).game.endedAt).toBeDefined();
  expect(await readHistory()).toEqual(emptyHistory());
});
