import { expect, test } from 'vitest';
import { practiseOn } from '../e2e/support/practice';
import { answerOn, dailiesUpTo, missesFor, openPage, storedDailies, TODAY } from './support';

const answer = answerOn(TODAY);
const misses = missesFor(answer);
const TODAY_KEY = `daily:en:${TODAY}`;

test('a page reopens on practice only while that game is under way', async () => {
  const player = await openPage();
  await practiseOn(player, 'crisp');
  await player.guess('moist');
  expect((await player.reopen()).rows()).toEqual(['moist']);
  await player.guess('crisp');
  await player.reopen();
  expect(player.rows()).toEqual([]);
  expect(player.text('[aria-pressed=true]')).toBe('Daily #354');
});

test('damaged values give a notice and are set aside, and the rest of the history stands', async () => {
  const player = await openPage();
  const damage = { [TODAY_KEY]: { version: 1, guesses: 'oops' }, settings: 'garbled', drafts: [], place: 3 };
  await player.store({ ...storedDailies(dailiesUpTo('2026-12-19', 3)), ...damage });
  await expect
    .poll(async () => Object.keys(await player.stored()).filter((key) => key.startsWith('set-aside:')).length)
    .toBe(4);

  await player.reopen();
  expect(player.status()).toContain('damaged and has been set aside');
  await player.clickText('Dismiss');
  await player.guess(answer);
  expect(await player.figures()).toEqual([4, 100, 4, 4]);
  expect(Object.values(await player.stored())).toContainEqual({
    version: 1,
    key: TODAY_KEY,
    value: damage[TODAY_KEY],
  });
  expect((await player.reopen()).status()).toBe('');
});

test('a game from a newer version is left untouched, with a notice', async () => {
  const player = await openPage();
  await player.store({ [TODAY_KEY]: { version: 99, secret: true } });
  await (await player.reopen()).clickText('Dismiss');
  await player.enter(misses[0]);
  await expect.poll(player.status).toContain('saved by a newer Wordish');
  expect(await player.stored(TODAY_KEY)).toEqual({ [TODAY_KEY]: { version: 99, secret: true } });
});
