import { expect, it } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { playGuess } from '@/lib/moves/guess';
import { startNextGame } from '@/lib/moves/new-game';
import { readHistory } from '@/lib/storage/history/read';
import { exportBackup, importBackup } from '@/lib/sync/backup/file';
import { storedTallies } from '../../e2e/support/long-history';
import { practiceStats } from '../figures';
import { practicePuzzle } from '../puzzles';
import { tallyOf } from './builders';

const { local } = fakeBrowser.storage;
const figures = async () => practiceStats((await readHistory()).tallies);

async function win(games) {
  for (let left = games; left > 0; left--) {
    const puzzle = practicePuzzle(5);
    const { game } = await startNextGame(puzzle);
    await playGuess({ puzzle, seen: game, word: game.answer, difficulty: 'normal' });
  }
}

/** Does something in a profile, and returns that profile afterwards with its backup. */
async function inProfile(profile, act) {
  await local.clear();
  await local.set(profile);
  await act();
  return { stored: await local.get(null), file: (await exportBackup()).file };
}

async function twoLaptops(begin) {
  const { stored } = await inProfile({}, begin);
  return [await inProfile(stored, () => win(3)), await inProfile(stored, () => win(2))];
}

it.each([
  ['the old laptop', 0, 1],
  ['the new laptop', 1, 0],
])('after one game, then three on the old laptop and two on the new, %s shows six', async (_, own, other) => {
  const laptops = await twoLaptops(() => win(1));
  await inProfile(laptops[own].stored, () => importBackup(laptops[other].file));
  expect((await figures()).played).toBe(6);

  // Its streak goes on, and neither older backup counts twice.
  await win(1);
  for (const { file } of laptops) await importBackup(file);
  expect(await figures()).toMatchObject({ played: 7, currentStreak: own === 0 ? 5 : 4 });
});

it('counts both laptops in a third browser, and in a tally that an earlier release began', async () => {
  const log = { 'practice-log:en:5': { version: 1, tallyId: 'aaaaaaaa' } };
  const laptops = await twoLaptops(() => local.set({ ...storedTallies([tallyOf('aaaaaaaa')]), ...log }));
  await local.clear();
  for (const { file } of laptops) await importBackup(file);
  expect(await figures()).toMatchObject({ played: 12, distribution: [5, 1, 2, 3, 0, 0], maxStreak: 5 });
});

it('counts what a laptop plays before it has heard of the split', async () => {
  const [old, fresh] = await twoLaptops(() => win(1));
  const split = await inProfile(fresh.stored, () => importBackup(old.file));
  await inProfile(old.stored, () => win(4).then(() => importBackup(split.file)));
  expect((await figures()).played).toBe(10);
});
