import { expect, test } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { dailyIn } from '../e2e/support/languages';
import { boardsDaily, storedBoards } from '../e2e/support/variants';
import { answerOn, dailiesUpTo, finishedDaily, missesFor, openPage, storedDailies, TODAY } from './support';

// Today is a Sunday.
const [TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY] = [15, 16, 17, 18, 19].map((day) => `2026-12-${day}`);
const streakUpTo = (day, length = 30) => storedDailies(dailiesUpTo(day, length));
const fourBoardsOn = (...days) =>
  storedBoards(...days.map((day) => boardsDaily('boards-4', day, [0, 1, 2, 3])));
const offerOf = (player) => player.text('[data-catch-up] p');
const streakOf = (player) => player.text('[data-stat=current-streak]');
const bar = (player) => player.text('.tag, .bar .own p, .modes [aria-pressed=true]');

test('the missed days are offered oldest first, and Next leads through them to today’s', async () => {
  const player = await openPage({ stored: streakUpTo(THURSDAY), background: true });
  const offer = 'Play 2 missed days to keep your 30-day streak.';
  expect(offerOf(player)).toBe(offer);
  expect(player.text('[data-action=catch-up]')).toBe('Friday');
  expect(streakOf(player)).toBe('30');
  await expect.poll(player.toolbar).toMatchObject({ badge: '3', title: `Wordish #352 is waiting\n${offer}` });

  await player.act('catch-up');
  expect(player.text('.banner p')).toContain('Friday, December 18');
  await player.guess(answerOn(FRIDAY));
  await player.act('share');
  await expect.poll(player.clipboard).toMatch(/^Wordish #352 1\/6 \(played late\)/);
  expect(streakOf(player)).toBe('31');
  expect(player.all(`[data-day="${FRIDAY}"]`)[0].dataset.dayState).toBe('won');
  await expect.poll(player.toolbar).toMatchObject({ badge: '2' });

  await player.act('next');
  await player.guess(answerOn(SATURDAY));
  await player.act('next');
  expect(bar(player)).toBe('Daily #354');
  expect(offerOf(player)).toBe('');
  await player.guess(answerOn(TODAY));
  expect(await player.figures()).toEqual([33, 100, 33, 33]);
  await expect.poll(player.toolbar).toMatchObject({ badge: '' });
});

test('a player can ignore the offer, and the streak lasts until the oldest day is out of reach', async () => {
  const player = await openPage({ stored: streakUpTo(THURSDAY) });
  await player.guess(answerOn(TODAY));
  expect(streakOf(player)).toBe('30');
  await player.wakeAt('2026-12-21T23:59:00Z');
  expect(offerOf(player)).toBe('Play 2 missed days to keep your 30-day streak. Today is the last chance.');
  await player.wakeAt('2026-12-22T00:00:00Z');
  expect(offerOf(player)).toBe('');
  expect(streakOf(player)).toBe('1');
});

test('a lost day ends the offer, and Next leads to today’s', async () => {
  const player = await openPage({ stored: streakUpTo(THURSDAY) });
  await player.act('catch-up');
  await player.guess(...missesFor(answerOn(FRIDAY)));
  await player.act('next');
  expect(bar(player)).toBe('Daily #354');
  expect(offerOf(player)).toBe('');
  expect(streakOf(player)).toBe('0');
});

test('a last chance comes before a longer streak, on the page and in the reminder, whose click opens it', async () => {
  const stored = { ...streakUpTo(FRIDAY), ...fourBoardsOn(TUESDAY, WEDNESDAY) };
  const player = await openPage({ stored, background: true });
  const offer = 'Play 3 missed days to keep your 2-day streak. Today is the last chance.';
  expect(offerOf(player)).toBe(`4 boards · ${offer}`);
  expect(player.text('[data-daily] .note')).toBe(
    '1 missed day · 30-day streak 3 missed days · 2-day streak Today is the last chance.',
  );
  await player.close();
  await player.setNow(`${TODAY}T19:00:00Z`);
  await expect.poll(player.toolbar).toMatchObject({
    badge: '6',
    notifications: [{ title: 'Wordish #351 is waiting (4 boards)', message: `${offer}\nToday: 0 of 2 done` }],
  });
  await fakeBrowser.notifications.onClicked.trigger('wordish-reminder');
  await player.settle();
  await player.reopen('popup');
  expect(bar(player)).toBe('4 boards #351 Daily');
});

test('a row of Today opens its oldest missed day, and the way back to today stays in its language', async () => {
  const german = storedDailies([WEDNESDAY, THURSDAY].map((day) => dailyIn('de', day)));
  const player = await openPage({ stored: { ...streakUpTo(SATURDAY), ...german } });
  await player.click('[data-daily="daily:de"]');
  expect(bar(player)).toBe('DE Daily #352');
  await player.clickText('Today’s word');
  expect(bar(player)).toBe('DE Daily #354');
});

test('the second day lists all that was finished on the first, and reminds only of a regular daily', async () => {
  const stored = {
    ...storedDailies([finishedDaily(SATURDAY), dailyIn('de', SATURDAY)]),
    ...fourBoardsOn(SATURDAY),
  };
  const player = await openPage({ stored, background: true });
  expect(player.text('aside h2')).toContain('Today: 0 of 3 done');
  await player.guess(answerOn(TODAY));
  await player.act('next');
  await player.guess('tares');
  expect(player.text('aside h2')).toContain('Today: 1 of 3 done');
  await player.close();
  await player.setNow(`${TODAY}T19:00:00Z`);
  await player.settle();
  await expect.poll(player.toolbar).toMatchObject({ badge: '2', notifications: [] });
  await player.setNow('2026-12-21T19:00:00Z');
  await expect
    .poll(player.toolbar)
    .toMatchObject({ notifications: [{ message: expect.stringContaining('2-day') }] });
});

test('Settings says when the next reminder comes, and why it was put off', async () => {
  const player = await openPage({ stored: streakUpTo(SATURDAY), background: true });
  const line = () => player.text('[data-next-reminder]');
  await player.open('settings');
  await player.click('[data-section=reminders]');
  await expect.poll(line).toBe('Next reminder: today at 7:00 PM.');
  await player.fill('[type=time]', '12:05');
  await expect
    .poll(line)
    .toMatch(/^Next reminder: today at 1:0\d PM\. It waits an hour if Wordish is in use/);
  await player.store(storedDailies([finishedDaily(TODAY)]));
  await expect.poll(line).toBe('Next reminder: tomorrow at 12:05 PM.');
  await player.click('[aria-label=Monday]');
  await expect.poll(line).toBe('Next reminder: Tuesday, December 22 at 12:05 PM.');
});
