import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, openPage, storedDailies, TODAY } from './support';

test('the header has a Games button, and only a mode that deals games has a new-game button', async () => {
  const player = await openPage({ page: 'popup' });
  const dealsGames = () => player.has('.bar [data-action=new-game]');
  expect(player.text('header [data-action=more]')).toBe('Games');
  expect(player.has('[data-action=new-game]')).toBe(false);
  await player.act('practice');
  expect(dealsGames()).toBe(true);
  await player.playMode('boards-2');
  expect(dealsGames()).toBe(false);
  await player.act('own-practice');
  expect(dealsGames()).toBe(true);
  await player.playMode('evasive');
  expect(dealsGames()).toBe(true);
});

test('the plus key still deals a practice game from the daily', async () => {
  const player = await openPage({ page: 'popup' });
  player.press('+');
  await expect.poll(() => player.text('.modes [aria-pressed=true]')).toBe('Practice');
});

test('the way back from several boards is in words', async () => {
  const player = await openPage({ page: 'popup' });
  await player.playMode('boards-4');
  expect(player.text('[aria-label="One board"] p')).toBe('One board');
  expect(player.text('[aria-label="One board"] [data-action=practice]')).toBe('Practice');
  expect(player.text('[aria-label="One board"] [data-action=daily]')).toBe('Daily');
  await player.act('daily');
  expect(player.all('[data-board]')).toHaveLength(1);
});

test('Settings changes the language of the words, and leaves the interface alone', async () => {
  const player = await openPage({ page: 'popup' });
  await player.open('settings');
  await player.fill('[name=language]', 'de');
  await player.closeView();
  await expect.poll(() => player.text('.tag')).toBe('DE');
  expect(player.text('[data-action=more]')).toBe('Games');
});

test('the steps back to the old new tab begin with a backup', async () => {
  const player = await openPage({ stored: storedDailies(dailiesUpTo(TODAY, 3)) });
  await player.open('settings');
  await player.click('[data-section=look]');
  await player.click('[data-question=old-new-tab] button');
  await expect.poll(() => player.text('[data-question=old-new-tab] [role=status]')).toContain('3 ');
  expect(player.text('[data-question=old-new-tab] li:nth-child(2)')).toContain('switch Wordish off');
  expect(player.text('[data-question=footer]')).toContain('Hide footer on New Tab page');
});

test('Statistics has an empty state until a game is finished', async () => {
  const player = await openPage({ page: 'popup' });
  await player.open('stats');
  expect(player.text('dialog [data-no-games]')).toContain('No games yet');
  expect(player.has('dialog ol')).toBe(false);
  await player.closeView();
  await player.guess(answerOn(TODAY));
  await player.open('stats');
  expect(player.has('dialog [data-no-games]')).toBe(false);
  expect(player.has('dialog ol')).toBe(true);
});

test('a first result suggests two boards, and opens them', async () => {
  const player = await openPage({ page: 'popup' });
  await player.guess(answerOn(TODAY));
  await player.click('[data-try=boards]');
  await expect.poll(() => player.all('[data-board]').length).toBe(2);
});
