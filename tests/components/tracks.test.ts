import { expect, test, vi } from 'vitest';
import { recordOf } from '../unit/import/samples';
import { browser } from 'wxt/browser';
import { addDays } from '@/lib/game/calendar';
import { dailyIn } from '../e2e/support/languages';
import { boardsDaily, boardsOn, storedBoards } from '../e2e/support/variants';
import {
  dailiesUpTo,
  finishedDaily,
  OFFER_ANSWERED,
  openPage,
  storedDailies,
  storedSettings,
  TODAY,
  unfinishedDaily,
} from './support';

// Where modes and languages cross.

const YESTERDAY = addDays(TODAY, -1);
const daysBack = (count) => Array.from({ length: count }, (_, index) => addDays(YESTERDAY, -index));
const openWith = (stored, options = {}) =>
  openPage({ stored: { ...OFFER_ANSWERED, ...stored }, background: true, ...options });

test('a German player who never chose a language stays in German when an English guess arrives', async () => {
  const german = daysBack(100).map((date) => finishedDaily(date, 3, { language: 'de' }));
  const player = await openWith(storedDailies(german), { language: 'de' });
  await player.store(storedDailies([unfinishedDaily(TODAY, ['crane'])]));
  expect(player.rows()).toEqual([]);
  expect(await player.figures()).toEqual([100, 100, 100, 100]);
  await player.reopen();
  expect(player.rows()).toEqual([]);
  expect(await player.figures()).toEqual([100, 100, 100, 100]);
});

test('Start again always asks, and names the games, streaks, records and milestones that it hides', async () => {
  const player = await openWith({
    ...storedDailies([...dailiesUpTo(YESTERDAY, 8), dailyIn('fr', YESTERDAY)]),
    ...storedSettings({ language: 'fr', 'record:de:wordle': recordOf({ streak: 0 }) }),
  });
  await player.open('settings', 'start-again');
  const [german, english, french] = ['1', '2', '3'].map(
    (place) => () => player.text(`[data-ending] li:nth-child(${place})`),
  );
  expect(german()).toMatch(
    /^Daily · Deutsch 400 games played.*Record from another game: Wordle.*100 days in a row/,
  );
  await expect
    .poll(english)
    .toMatch(/^Daily · English 8 games played · 8-day streak.*A first win.*7 days in a row$/);
  expect(french()).toContain('Daily · Français 1 game played · 1-day streak');
  await player.clickText('Cancel');
  expect((await player.stored('settings')).settings.restarts).toEqual([]);

  await player.act('start-again');
  await player.act('confirm');
  expect(player.has('[data-ending]')).toBe(false);
  await player.closeView();
  await player.open('stats');
  await player.fill('[name=track]', 'daily:en:5');
  expect(player.text('dialog [data-stat=played]')).toBe('0');
});

test('a player of several boards alone is no newcomer, and can start again from any board', async () => {
  const player = await openWith(storedBoards(boardsDaily('boards-4', YESTERDAY, [0, 1, 2, 3])));
  expect(player.has('[data-welcome]')).toBe(false);
  await player.open('settings', 'start-again', 'confirm');
  await player.closeView();
  await player.playMode('boards-4');
  expect((await player.figures())[0]).toBe(0);
  await player.open('settings', 'undo-restart');
  await player.closeView();
  expect((await player.figures())[0]).toBe(1);
});

test('eight boards begun before midnight are offered after it, and count for their own date', async () => {
  const player = await openWith({}, { now: `${YESTERDAY}T23:55:00Z`, page: 'popup' });
  const [first, ...rest] = boardsOn('boards-8', YESTERDAY);
  await player.playMode('boards-8');
  await player.guess(first);
  await player.close();
  await player.setNow(`${TODAY}T00:01:00Z`);
  await player.reopen();
  expect(player.text()).toContain('8 boards: yesterday’s game is unfinished.');
  await player.clickText('Finish it');
  await expect.poll(() => player.all('[data-board]').length).toBe(8);
  await player.guess(...rest);
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
});

test('yesterday’s game in another language is offered too, and opens in that language', async () => {
  const begun = { ...dailyIn('de', YESTERDAY), endedAt: undefined };
  const guesses = begun.guesses.slice(0, 1);
  const player = await openWith(storedDailies([finishedDaily(YESTERDAY), { ...begun, guesses }]));
  expect(player.text()).toContain('Daily · Deutsch: yesterday’s game is unfinished.');
  await player.clickText('Finish it');
  await expect.poll(player.rows).toEqual(guesses);
});

test('a several-board game that is dated in the future can be removed', async () => {
  const player = await openWith(storedBoards(boardsDaily('boards-2', '2027-06-01', [0, 1])));
  await player.clickText('Remove…');
  await expect.poll(() => player.text('dialog li')).toContain('(2 boards · Daily)');
  await player.act('remove-ahead');
  await expect.poll(() => player.has('[data-advice]')).toBe(false);
  expect(await player.stored('boards-2:en:2027-06-01')).toEqual({});
});

test('the notice of future games, once dismissed, stays away in every language', async () => {
  const player = await openWith(storedDailies([finishedDaily('2027-06-01'), dailyIn('de', '2027-07-01')]));
  expect(player.text('[data-advice]')).toContain('2 games');
  await player.clickText('Dismiss');
  for (const language of ['de', 'en', 'de']) {
    await player.store(storedSettings({ language }));
    expect(player.has('[data-advice]')).toBe(false);
  }
});

test('resuming several boards, and finishing them, reads no earlier game', async () => {
  const history = ['boards-2', 'boards-4'].flatMap((kind) =>
    daysBack(40).map((date) => boardsDaily(kind, date, kind === 'boards-2' ? [0, 1] : [0, 1, 2, 3])),
  );
  const player = await openWith(storedBoards(...history));
  const [first, second] = boardsOn('boards-2', TODAY);
  await player.playMode('boards-2');
  await player.guess(first);

  const get = vi.spyOn(browser.storage.local, 'get');
  await player.reopen();
  await player.guess(second);
  await expect.poll(() => player.text('[aria-label=Result]')).toContain('41-day streak');
  const asked = new Set(get.mock.calls.flatMap(([keys]) => keys));
  expect([...asked].filter((key) => key === null || key.startsWith('boards-'))).toEqual([
    `boards-2:en:${TODAY}`,
  ]);
});
