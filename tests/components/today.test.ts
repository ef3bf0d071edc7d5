import { expect, test } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { dailyIn } from '../e2e/support/languages';
import { threeDailies } from '../e2e/support/today';
import { boardsDaily, boardsOn, storedBoards } from '../e2e/support/variants';
import { answerOn, dailiesUpTo, finishedDaily, openPage, storedDailies, TODAY } from './support';

const rowsOf = (player) =>
  player.all('[data-daily]').map(({ dataset }) => `${dataset.daily} ${dataset.progress}`);
const footnote = (player) => player.text('[data-streak] .unseen, .footnote');
const bar = (player) => player.text('.tag, .own p, .modes [aria-pressed=true]');

async function clickReminder(player) {
  await fakeBrowser.notifications.onClicked.trigger('wordish-reminder');
  await player.settle();
}

test.each(['popup', 'newtab'])('with one daily, the %s shows nothing of Today', async (page) => {
  const player = await openPage({ page, stored: storedDailies(dailiesUpTo(TODAY, 5)) });
  expect(player.has('[data-daily], [data-action=today]')).toBe(false);
  await expect.poll(() => player.text('[data-action=next]')).toBe('Practice');
});

test('three dailies cost two clicks, change no setting, and are shared as one text', async () => {
  const player = await openPage({ stored: threeDailies(), background: true });
  expect(rowsOf(player)).toEqual(['daily:en new', 'boards-4:en new', 'daily:de new']);
  await expect.poll(player.toolbar).toMatchObject({ badge: '3' });

  await player.guess('tares', answerOn(TODAY));
  await expect.poll(() => footnote(player)).toContain('6-day streak next: 4 boards · English');
  await player.act('next');
  await player.guess('tares');
  expect(player.text('[data-daily]')).toBe(
    'Daily · English Won in 2 · 6-day streak 4 boards · English Under way · 3-day streak Daily · Deutsch New · 2-day streak',
  );
  await player.guess(...boardsOn('boards-4', TODAY));
  await player.act('next');
  expect(bar(player)).toBe('DE Daily #354');
  expect(player.has('[data-action=share-day]')).toBe(false);
  await player.guess(answerOn(TODAY, 'de'));
  await expect.poll(() => footnote(player)).toContain('3-day streak next word in 12 h');
  await expect.poll(player.toolbar).toMatchObject({ badge: '' });
  expect(await player.stored('settings')).toEqual({});

  const day = 'Wordish #354 2/6\nWordish ×4 #354 5/9\nWordish Deutsch #354 1/6';
  await player.open('share-options');
  await player.clickText('Whole day');
  await player.clickText('Copy');
  expect(await player.clipboard()).toBe(day);

  await player.reopen('popup');
  expect(player.answer()).toBe(answerOn(TODAY));
  await player.open('today', 'share-day');
  expect((await player.find('dialog textarea')).value).toBe(day);
});

test('a row opens its game in its language, where the next page finds it', async () => {
  const player = await openPage({ page: 'popup', stored: threeDailies() });
  await player.open('today');
  await player.click('[data-daily="daily:de"]');
  expect(player.has('dialog')).toBe(false);
  expect(bar(player)).toBe('DE Daily #354');
  await player.reopen();
  expect(bar(player)).toBe('DE Daily #354');
});

test.each([
  ['Daily', (player) => player.act('daily'), 'Daily #354'],
  ['Practice', (player) => player.act('practice'), 'Practice'],
  ['New game', (player) => player.press('+'), 'Practice'],
  ['four boards', (player) => player.playMode('boards-4'), '4 boards #354 Daily'],
])('after a visit to German, %s is in the chosen language', async (_, open, expected) => {
  const player = await openPage({ stored: threeDailies() });
  await player.click('[data-daily="daily:de"]');
  expect(bar(player)).toBe('DE Daily #354');
  await open(player);
  await expect.poll(() => bar(player)).toBe(expected);
});

test('after a visit to German, a challenge is made in the chosen language', async () => {
  const player = await openPage({ stored: threeDailies() });
  await player.click('[data-daily="daily:de"]');
  await player.open('more', 'challenge');
  await player.submit('input[name=word]', 'crane');
  await expect.poll(player.clipboard).toContain('W1-');
});

test('from the daily, New game leads to the practice game under way and gives nothing up', async () => {
  const player = await openPage();
  await player.act('practice');
  await player.guess('tares');
  await player.act('daily');
  player.press('+');
  await expect.poll(player.rows).toEqual(['tares']);
  expect(player.has('dialog')).toBe(false);
  player.press('+');
  await expect.poll(() => player.text('dialog h2')).toBe('Give up this game?');
});

test('the reminder and the last call name the longest streak left, and their click opens it', async () => {
  const stored = {
    ...threeDailies({ english: 5, boards: 4, german: 9 }),
    ...storedDailies([dailyIn('de', TODAY)]),
    reminders: { version: 1, enabled: true, time: '19:00', weekdays: [0], lastCall: true, badge: true },
  };
  const player = await openPage({ stored, background: true });
  await player.close();
  await player.setNow(`${TODAY}T19:00:00Z`);
  await expect.poll(player.toolbar).toMatchObject({
    badge: '2',
    title: 'Wordish #354 is waiting · 5-day streak (Daily · English)\nToday: 1 of 3 done',
    notifications: [
      {
        title: 'Wordish #354 is waiting (Daily · English)',
        message: 'Your 5-day streak is at stake.\nToday: 1 of 3 done',
      },
    ],
  });
  await player.store({
    ...storedDailies([finishedDaily(TODAY)]),
    ...storedBoards(boardsDaily('boards-4', TODAY, ['tares'])),
  });
  await expect.poll(player.toolbar).toMatchObject({ badge: '1', notifications: [] });

  await player.setNow(`${TODAY}T22:30:00Z`);
  await expect.poll(player.toolbar).toMatchObject({
    notifications: [
      {
        title: 'Last call for Wordish #354 (4 boards · English)',
        message: 'You have 8 guesses left. Your 4-day streak is at stake.\nToday: 2 of 3 done',
      },
    ],
  });
  await clickReminder(player);
  await player.reopen('popup');
  expect(bar(player)).toBe('4 boards #354 Daily');
  expect(player.rows()).toEqual(['tares']);
});

test('several boards have their own daily, practice, archive and calendar, and a way back to one board', async () => {
  const player = await openPage({
    stored: { ...threeDailies(), ...storedBoards(boardsDaily('boards-2', TODAY, [0, 1])) },
  });
  const daysWon = (part) => player.all(`${part} [data-day-state=won][data-day]`).length;
  await player.open('more');
  expect(player.all('dialog [data-progress]').map(({ dataset }) => dataset.progress)).toEqual([
    'won',
    'new',
    'new',
  ]);
  await player.act('boards-4');
  await player.act('own-practice');
  expect(bar(player)).toBe('4 boards Practice');
  expect(daysWon('aside')).toBe(3);

  await player.open('more', 'archive');
  await expect
    .poll(() => ({ title: player.text('dialog h2'), daysWon: daysWon('dialog') }))
    .toEqual({ title: 'Archive · 4 boards', daysWon: 3 });
  await player.click('dialog [data-day="2026-12-10"]');
  await player.guess(...boardsOn('boards-4', '2026-12-10'));
  expect(player.all('[data-day="2026-12-10"]')[0].dataset.dayState).toBe('late');
  expect(await player.figures()).toEqual([3, 100, 3, 3]);

  await player.act('own-daily');
  expect(bar(player)).toBe('4 boards #354 Daily');
  await player.act('practice');
  expect(bar(player)).toBe('Practice');
  expect(daysWon('aside')).toBe(5);
});

test('changing language lands on its classic daily', async () => {
  const player = await openPage();
  await player.playMode('boards-8');
  await player.open('more');
  await player.fill('[name=language]', 'fr');
  expect(bar(player)).toBe('FR Daily #354');
  await player.reopen();
  expect(bar(player)).toBe('FR Daily #354');
});
