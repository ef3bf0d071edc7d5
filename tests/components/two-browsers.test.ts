import { expect, test } from 'vitest';
import { decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { thinnedToResult } from '@/lib/sync/merge/daily-fields';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import {
  answerOn,
  dailiesUpTo,
  finishedDaily,
  openPage,
  storedDailies,
  TODAY,
  unfinishedDaily,
} from './support';

const NOTICE = 'a game in another browser ended first, so it counts';
const elsewhere = finishedDaily(TODAY, 2, {
  startedAt: `${TODAY}T08:00:00+00:00`,
  endedAt: `${TODAY}T08:02:00+00:00`,
});

async function arrive(player, ...dailies) {
  await player.store(planWrites(snapshotOf({ dailies }), decodeSyncStorage({})).set, 'sync');
  await player.sync();
}

const otherBoard = (player) =>
  player.all('[data-other-board] [role=img]').map((row) => row.textContent.toLowerCase());

test('a board that loses to another browser’s game is told of once, and stays under its date', async () => {
  const player = await openPage({ background: true, page: 'popup' });
  await player.guess('vivid', answerOn(TODAY));
  await arrive(player, elsewhere);
  expect(player.rows()).toEqual(elsewhere.guesses);
  expect(player.status()).toContain(NOTICE);

  await player.reopen();
  await player.open('other-board');
  expect(otherBoard(player)).toEqual(['vivid', answerOn(TODAY)]);
  await player.closeView();
  await player.sync();
  expect((await player.reopen()).text()).not.toContain(NOTICE);
  expect(await player.figures()).toEqual([1, 100, 1, 1]);

  await player.setNow('2026-12-28T12:00:00Z');
  await player.reopen();
  await player.open('more', 'archive');
  await player.act('other-board');
  await expect.poll(() => otherBoard(player)).toEqual(['vivid', answerOn(TODAY)]);
  await player.closeView();
  await player.clickText('Other board');
  await expect.poll(() => otherBoard(player)).toEqual(['vivid', answerOn(TODAY)]);
});

test.each([
  ['is continued there', unfinishedDaily(TODAY), finishedDaily(TODAY)],
  ['comes back as a result alone', unfinishedDaily(TODAY), thinnedToResult(finishedDaily(TODAY))],
  ['ended first', elsewhere, finishedDaily(TODAY, 5)],
])('nothing is said of a board that %s', async (_, here, there) => {
  const player = await openPage({ background: true, stored: storedDailies([here]) });
  await arrive(player, there);
  expect(Object.keys(await player.stored()).filter((key) => key.startsWith('other-board'))).toEqual([]);
});

test('Start again in a new browser leaves a history that is joined later as it is', async () => {
  const player = await openPage({ background: true });
  await player.act('practice');
  await player.guess('vivid');
  await player.guess((await player.stored('practice:en:5'))['practice:en:5'].answer);
  await player.open('settings', 'start-again', 'confirm');
  await player.closeView();
  expect((await player.figures())[0]).toBe(0);

  await arrive(player, ...dailiesUpTo('2026-12-19', 200));
  await player.act('daily');
  expect(await player.figures()).toEqual([200, 100, 200, 200]);
});
