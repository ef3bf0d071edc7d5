import { expect, test, vi } from 'vitest';
import { practiseOn } from '../e2e/support/practice';
import { coachTasks } from '@/lib/coach/tasks';
import { onShippedLists } from '../unit/coach/helpers';
import {
  answerOn,
  dailiesUpTo,
  finishedDaily,
  missesFor,
  openPage,
  storedDailies,
  storedSettings,
  TODAY,
} from './support';

test('hints are for practice alone: first the count, then a guess, and the game is marked', async () => {
  const player = await openPage({ page: 'popup' });
  await player.guess(missesFor(answerOn(TODAY))[0]);
  expect(player.has('[data-action=hint], [data-action=review]')).toBe(false);

  await practiseOn(player, 'crisp');
  await player.guess('crane', 'moist');
  await player.act('hint');
  await expect.poll(player.status).toContain('1 answer is possible');
  await player.act('hint');
  await expect.poll(player.status).toBe('The coach would play CRISP');
  await player.guess('crisp');
  await expect.poll(() => player.text('[aria-label=Result] .card')).toContain('with a hint');
});

test('milestones are named on the card, and Statistics marks the dailies once', async () => {
  const player = await openPage({ background: true });
  const answer = answerOn(TODAY);
  const week = dailiesUpTo('2026-12-19', 6).map((game) => ({ ...game, guesses: ['mamma', game.answer] }));
  await player.store(storedDailies(week));
  // The coach's own words, after an opener of which it thinks little.
  const guesses = ['fuzzy'];
  while (guesses.at(-1) !== answer)
    guesses.push(coachTasks.hint(...onShippedLists(answer, guesses.join(' ')), 'guess').guess);
  await player.guess(...guesses);
  await expect.poll(() => player.text('[data-milestone]')).toBe('A flawless game 7 days in a row');

  await player.open('stats');
  await player.find('[data-progress=done]');
  expect(player.text('[data-habit]')).toContain('in 7 of your last 7 dailiesDoubling letters too early');
  expect(player.text('[data-reached=true]')).toBe('A first win A win in two A flawless game 7 days in a row');
  const skill = player.text('[data-stat=skill]');
  await expect
    .poll(async () => Object.keys((await player.stored('marks:en'))['marks:en']?.games ?? {}).length)
    .toBe(7);

  vi.stubGlobal('Worker', undefined);
  const again = await player.reopen();
  expect(again.text('[data-milestone]')).toBe('A flawless game 7 days in a row');
  await again.open('stats');
  await expect.poll(() => again.text('[data-progress=done] [data-stat=skill]')).toBe(skill);
  expect(again.has('dialog .error')).toBe(false);
});

test.each([
  ['es', 'es', 'acaso acaro', 'ÁCARO'],
  ['es', 'en', 'acaso acaro', 'ÁCARO mite'],
  ['fr', 'en', 'abeme abime', 'ABÎME abyss / ABÎMÉ damaged'],
  ['de', 'de', 'weile weise', 'WEISE'],
  ['de', 'en', 'weile weise', 'WEISE way, manner; wise'],
])('a review in %s, read in %s, of %s lists %s', async (language, interfaceLanguage, played, listed) => {
  const guesses = played.split(' ');
  const daily = finishedDaily(TODAY, 2, { language, guesses, answer: guesses[1] });
  const stored = { ...storedSettings({ language, interfaceLanguage }), ...storedDailies([daily]) };
  const player = await openPage({ page: 'popup', stored });
  await player.open('review');
  await player.find('[data-review=done]');
  const chips = [...document.querySelectorAll('[data-review-row] p.note > span[translate]')];
  expect(chips.map((chip) => chip.textContent)).toContain(listed);
});
