import { expect, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { dailyIn } from '../e2e/support/languages';
import { boardsDaily, storedBoards } from '../e2e/support/variants';
import {
  answerOn,
  dailiesUpTo,
  finishedDaily,
  missesFor,
  openPage,
  storedDailies,
  storedSettings,
  TODAY,
  unfinishedDaily,
} from './support';
import { replace } from './support/browser';

const ANSWER = answerOn(TODAY);
const SOLVED = storedDailies([...dailiesUpTo('2026-12-19', 5), finishedDaily(TODAY, 3)]);
const open = (stored, options = {}) => openPage({ stored, showBoard: false, ...options });
const fourBoardsOn = (...days) =>
  storedBoards(...days.map((day) => boardsDaily('boards-4', day, [0, 1, 2, 3])));

function leave(player) {
  const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  document.dispatchEvent(new Event('visibilitychange'));
  hidden.mockRestore();
  return player.settle();
}

function expectNoLetters(player) {
  expect(player.has('[data-rest]')).toBe(true);
  expect(player.has('[data-board], [data-tile], [data-key], [data-answer], dialog')).toBe(false);
  expect(player.text('.tile')).toBe('');
  const markup = document.documentElement.outerHTML.toLowerCase();
  for (const word of [ANSWER, ...missesFor(ANSWER)]) expect(markup).not.toContain(word);
}

test('a new tab rests once the daily is won, and Share, Show board and Practice take one click each', async () => {
  const player = await open(SOLVED);
  expectNoLetters(player);
  expect(player.text('[data-outcome]')).toBe('Won in 3');
  expect(player.has('[data-streak="6"]')).toBe(true);
  expect(player.all('[data-recent-day=won]')).toHaveLength(6);
  expect(player.text('[data-rest-card]')).toContain('next word in 12 h');
  expect(player.text('[data-stat=played]')).toBe('6');

  await player.type('=');
  expect(player.status()).toBe('Won in 3');
  await player.act('share');
  await expect.poll(player.clipboard).toMatch(/^Wordish #354 3\/6/);
  expectNoLetters(player);
  await player.act('show-board');
  await expect.poll(player.answer).toBe(ANSWER);

  await (await player.reopen()).act('practice');
  await player.guess('crane');
  await leave(player);
  expect(player.rows()).toEqual(['crane']);
  expect((await player.reopen()).rows()).toEqual(['crane']);
});

test('the tab in which a game is lost keeps its board until it is left, and at midnight the board is back', async () => {
  const player = await open({});
  await player.guess(...missesFor(ANSWER));
  await expect.poll(player.answer).toBe(ANSWER);
  await leave(player);
  expectNoLetters(player);
  expect(player.text('[data-outcome]')).toBe('Not this time');

  await player.wakeAt('2026-12-21T00:00:00Z');
  expect(player.has('[data-rest]')).toBe(false);
  expect(player.rows()).toEqual([]);
});

test('a game that another page loses puts this one to rest, with no message that names the word', async () => {
  const player = await open(storedDailies([unfinishedDaily(TODAY, missesFor(ANSWER).slice(0, 5))]), {
    animated: true,
    background: true,
  });
  await player.store(storedDailies([finishedDaily(TODAY, 0)]));
  await player.find('[data-rest]');
  expectNoLetters(player);
});

test('with several dailies it rests after the last, and lists them', async () => {
  const player = await open({ ...SOLVED, ...fourBoardsOn('2026-12-18', '2026-12-19') }, { background: true });
  expect(player.has('[data-rest]')).toBe(false);
  await player.store(fourBoardsOn(TODAY));
  await player.find('[data-rest]');
  expectNoLetters(player);
  await player.click('[data-rest] [data-daily="boards-4:en"]');
  expect(player.all('[data-board]')).toHaveLength(4);
  await leave(player);
  expect(player.text('[data-outcome]')).toBe('Won in 3');
});

test('a player whose only daily has four boards rests on that one', async () => {
  const player = await open(fourBoardsOn('2026-12-18', '2026-12-19', TODAY));
  expect(player.text('[data-rest] [data-outcome]')).toBe('Won in 4');
  await player.act('show-board');
  expect(player.all('[data-board]')).toHaveLength(4);
});

test('a language that was just chosen is played first', async () => {
  const player = await open({ ...SOLVED, ...storedSettings({ language: 'de' }) }, { background: true });
  expect(player.has('[data-rest]')).toBe(false);
  await player.store(storedDailies([dailyIn('de', TODAY)]));
  await expect.poll(() => player.all('[data-rest] [data-daily]')).toHaveLength(2);
});

test('it offers missed days, and stays on one that was opened', async () => {
  const player = await open(storedDailies([...dailiesUpTo('2026-12-17', 9), finishedDaily(TODAY)]));
  await player.click('[data-rest] [data-action=catch-up]');
  await player.reopen();
  expect(player.text('.banner p')).toContain('Friday, December 18');
});

test('the switches for the clock, the calendar and the statistics apply', async () => {
  const player = await open(SOLVED);
  const parts = ['[data-clock]', '[data-day]', '[data-stat]'];
  expect(parts.filter(player.has)).toEqual(parts);
  await player.store(storedSettings({ showClock: false, showCalendar: false, showStats: false }));
  expect(parts.filter(player.has)).toEqual([]);
});

test('Discreet makes the popup rest too, at once, and closes a review', async () => {
  const player = await open(SOLVED, { page: 'popup' });
  await player.open('review');
  await player.store(storedSettings({ discreet: true }));
  expectNoLetters(player);
  expectNoLetters(await player.reopen());
});

test.each([false, true])('leaving a tab closes its review only if Discreet is on (%s)', async (discreet) => {
  const player = await open({ ...SOLVED, ...storedSettings({ discreet }) });
  await player.open('show-board', 'review');
  await leave(player);
  expect(player.has('dialog')).toBe(!discreet);
  expect(player.has('[data-rest]')).toBe(discreet);
});

test('one button asks for the links and their icons, tells of a refusal, and can be dismissed for good', async () => {
  const player = await open(SOLVED);
  const request = vi.fn(async () => false);
  replace(fakeBrowser.permissions, { request });
  await player.act('show-links');
  expect(request).toHaveBeenCalledExactlyOnceWith({ permissions: ['bookmarks', 'topSites', 'favicon'] });
  expect(player.status()).toBe('The browser did not grant access.');
  await player.act('dismiss-links');
  expect((await player.reopen()).has('[data-links-offer]')).toBe(false);
});
