import { expect, test, vi } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { practiseOn } from '../e2e/support/practice';
import { boardsDaily, boardsOn, MISSES, storedBoards } from '../e2e/support/variants';
import { answerOn, dailiesUpTo, finishedDaily, missesFor, openPage, storedDailies, TODAY } from './support';

const ANSWER = answerOn(TODAY);
const MISSED = missesFor(ANSWER);
const daysAgo = (days) => addDays(TODAY, -days);
const openWith = (games, options = {}) =>
  openPage({ page: 'popup', stored: storedDailies(games), ...options });
const daysOn = (player) =>
  player
    .all('[data-recent-day]')
    .map(({ dataset }) => dataset.recentDay)
    .join(' ');
const coachLine = (player) => () => player.text('[data-coach-line]');

test('a win leads with its outcome, the streak and the last seven days, and the unused rows give way', async () => {
  const player = await openWith([finishedDaily(daysAgo(5), 0), ...dailiesUpTo(daysAgo(1), 4)]);
  await player.guess(MISSED[0], MISSED[1], ANSWER);
  await expect.poll(() => player.text('[data-outcome]')).toBe('Won in 3');
  expect(player.text('[data-streak] .unseen')).toBe('5-day streak');
  expect(daysOn(player)).toBe('missed lost won won won won won');
  expect(player.all('[data-recent-day][aria-current]')[0].getAttribute('aria-label')).toBe('Sunday: Won');
  expect(player.all('[data-board] .row:not(.unused)')).toHaveLength(3);
  expect(player.all('[data-board] [data-tile]')).toHaveLength(30);
});

test('the seven days tell those that can still be played from those that were missed or played too late', async () => {
  const late = finishedDaily(daysAgo(6), 3, { endedAt: `${TODAY}T08:00:00+00:00` });
  const player = await openWith([late, finishedDaily(TODAY)]);
  await expect.poll(() => daysOn(player)).toBe('uncounted missed missed open open open won');
});

test('a loss names the word, says something kind and leads on', async () => {
  const player = await openWith([...dailiesUpTo(daysAgo(1), 3), finishedDaily(TODAY, 0)]);
  expect(player.text('[data-outcome]')).toBe(`The word was ${ANSWER.toUpperCase()}`);
  expect(player.text('.consolation')).toBe('Some words are good at hiding.');
  expect(player.has('[data-streak]')).toBe(false);
  expect(player.all('.result-card .primary').map(({ dataset }) => dataset.action)).toEqual(['next']);
  await expect.poll(coachLine(player)).toMatch(/^The coach took \d · skill \d+$/);
});

test('the coach’s line agrees with the review, and a page that opens later has it without the coach', async () => {
  const player = await openPage({ page: 'popup' });
  await player.guess(MISSED[0], MISSED[1], ANSWER);
  await expect.poll(coachLine(player)).toMatch(/^One fewer than the coach · skill \d+$/);
  const line = coachLine(player)();
  await player.open('review');
  await player.find('[data-review=done]');
  expect(player.text('dialog figcaption')).toBe('You: 3/6 Coach: 4/6');
  expect(player.text('[data-review-summary]')).toContain(line.split(' ').at(-1));
  await player.closeView();

  await practiseOn(player, 'crisp');
  await player.guess('crisp');
  await expect.poll(coachLine(player)).toMatch(/fewer than the coach/);

  const worker = vi.fn();
  vi.stubGlobal('Worker', worker);
  await player.reopen();
  expect(coachLine(player)()).toBe(line);
  expect(worker).not.toHaveBeenCalled();
});

test('a milestone gets its flourish once, as the game ends', async () => {
  const player = await openWith(dailiesUpTo(daysAgo(1), 6), {
    page: 'newtab',
    animated: true,
    showBoard: false,
  });
  await player.enter(ANSWER);
  await player.find('[data-flourish]');
  expect(player.text('[data-milestone]')).toBe('A win in one 7 days in a row');

  // A new tab rests once it is left, and showing its board draws the card anew.
  const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  document.dispatchEvent(new Event('visibilitychange'));
  hidden.mockRestore();
  await player.act('show-board');
  await player.find('[data-milestone]');
  expect(player.has('[data-flourish]')).toBe(false);
  await (await player.reopen()).act('show-board');
  await player.find('[data-milestone]');
  expect(player.has('[data-flourish]')).toBe(false);
});

test('a day that is caught up gets the milestone that it jumps past by closing a gap', async () => {
  const player = await openWith([...dailiesUpTo(daysAgo(3), 5), ...dailiesUpTo(TODAY, 2)]);
  await expect.poll(() => daysOn(player)).toBe('won won won won open won won');
  expect(player.has('[data-milestone]')).toBe(false);
  await player.act('next');
  await player.guess(...missesFor(answerOn(daysAgo(2))).slice(0, 3), answerOn(daysAgo(2)));
  await expect.poll(() => player.text('[data-milestone]')).toBe('7 days in a row');
  expect(player.text('[data-streak] .unseen')).toBe('8-day streak');
  expect(player.all('[data-recent-day][aria-current]')[0].getAttribute('aria-label')).toBe('Friday: Won');
});

test('with reduced motion a milestone has no flourish', async () => {
  const player = await openWith(dailiesUpTo(daysAgo(1), 6));
  await player.guess(ANSWER);
  await player.find('[data-milestone]');
  expect(player.has('[data-flourish]')).toBe(false);
});

test('Statistics shows the progress towards the next milestones', async () => {
  const player = await openWith(dailiesUpTo(daysAgo(1), 8));
  await player.open('stats');
  await expect.poll(() => player.text('[data-towards]')).toBe('8 / 30 8 / 100');
});

test('the source of a meaning is one tap away', async () => {
  const player = await openWith([finishedDaily(TODAY)]);
  const source = await player.find('.word small');
  expect(source.style.display).toBe('none');
  await player.act('meaning-source');
  expect(source.style.display).toBe('');
});

test('after a loss on several boards, the missed words stand out', async () => {
  const player = await openPage({ page: 'popup' });
  await player.store(storedBoards(boardsDaily('boards-4', TODAY, [0, 2, ...MISSES.slice(0, 7)])));
  await player.playMode('boards-4');
  await expect.poll(() => player.text('[data-outcome]')).toBe('2 of 4 found');
  const [, second, , fourth] = boardsOn('boards-4', TODAY);
  expect(player.text('[data-answer].missed')).toBe(`${second} ${fourth}`);
  expect(player.has('[data-coach-line]')).toBe(false);
});

test('a game without its guesses still has its outcome, and nothing for the coach to rate', async () => {
  const result = { won: true, guessCount: 4 };
  const player = await openWith([finishedDaily(TODAY, 4, { guesses: [], result })]);
  expect(player.text('.result-card .outcome > *')).toBe('Won in 4 The board is in another browser');
  expect(player.has('[data-action=share], [data-action=review]')).toBe(false);
});
