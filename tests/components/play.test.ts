import { expect, test, vi } from 'vitest';
import { practiseOn } from '../e2e/support/practice';
import { answerOn, missesFor, openPage, TODAY } from './support';

const misses = missesFor(answerOn(TODAY));

test('marks tiles and keys, and refuses short and unknown words at no cost', async () => {
  const player = await openPage();
  await practiseOn(player, 'crisp');
  await player.enter('cra');
  await expect.poll(player.status).toBe('Too short: the word has 5 letters');
  await player.enter('zz');
  await expect.poll(player.status).toBe('CRAZZ is not in the word list');
  expect(player.rows()).toEqual(['crazz']);
  expect(player.marks()).toEqual(['.....']);

  await player.press('Backspace');
  await player.press('Delete');
  await player.enter('ne');
  await expect.poll(player.marks).toEqual(['GG---']);
  await player.guess('occur');
  expect(player.marks()).toEqual(['GG---', '-Y--Y']);
  expect([...'croz'].map(player.keyState)).toEqual(['correct', 'correct', 'absent', 'empty']);
});

test('giving up asks first, shows the word, is one loss, and leaves the daily alone', async () => {
  const player = await openPage({ page: 'popup' });
  await player.guess(misses[0]);
  await practiseOn(player, 'crisp');
  await player.guess('moist');
  await player.open('new-game');
  await player.clickText('Keep playing');
  expect(player.rows()).toEqual(['moist']);

  await player.open('new-game');
  await player.act('give-up');
  await expect.poll(player.status).toBe('The word was CRISP');
  expect(player.rows()).toEqual([]);
  expect(player.keyState('i')).toBe('empty');
  expect(await player.figures()).toEqual([1, 0, 0, 0]);
  await player.act('daily');
  expect(player.rows()).toEqual([misses[0]]);
});

test('a guess entered before the word list has arrived waits for it', async () => {
  const [gate, realFetch] = [Promise.withResolvers(), fetch];
  vi.stubGlobal('fetch', (url) =>
    url.includes('/words/') ? gate.promise.then(() => realFetch(url)) : realFetch(url),
  );
  const player = await openPage();
  await player.enter(misses[0]);
  await player.type('mo');
  expect(player.marks()).toEqual(['.....']);
  expect(player.status()).toBe('');
  gate.resolve();
  await expect.poll(player.rows).toEqual([misses[0], 'mo']);
});

test('a new game during a reveal starts clean', async () => {
  const player = await openPage({ animated: true });
  await practiseOn(player, 'crisp');
  await player.enter('crisp');
  await player.act('new-game');
  await expect.poll(player.rows).toEqual([]);
  // Had the old reveal gone on, it would show by the time that this one ends.
  await player.guess('xylyl');
  expect(player.rows()).toEqual(['xylyl']);
  expect(player.keyState('c')).toBe('empty');
  expect(player.answer()).toBeUndefined();
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
});

test('shortcuts type nothing, other layouts type what they should, and no key passes an open view', async () => {
  const player = await openPage();
  await practiseOn(player, 'crisp');
  for (const modifier of ['altKey', 'ctrlKey', 'metaKey'])
    await player.press({ key: 'q', code: 'KeyQ', [modifier]: true });
  await player.press(
    { key: 'B', code: 'KeyB', shiftKey: true },
    { key: 'z', code: 'KeyY' },
    { key: 'ф', code: 'KeyA' },
  );
  expect(player.rows()).toEqual(['bza']);

  await player.open('help');
  await player.type('xy');
  await player.press('Backspace');
  await player.closeView();
  expect(player.rows()).toEqual(['bza']);
});
