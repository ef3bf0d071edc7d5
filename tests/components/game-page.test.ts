import { expect, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import { openPage, TODAY } from './support';

const TODAY_KEY = `daily:en:${TODAY}`;
const SCORED = expect.stringMatching(/^[GY-]{5}$/);

const openPopup = (options = {}) => openPage({ page: 'popup', ...options });

/** `>` is Enter and `<` Backspace. */
const keysOf = (keys) => [...keys].map((key) => ({ '>': 'Enter', '<': 'Backspace' })[key] ?? key);

test('keys pressed while a guess is being stored land in the next row', async () => {
  const player = await openPopup();
  await player.press(...keysOf('crane>>moist>bu<l'));
  await expect.poll(player.rows).toEqual(['crane', 'moist', 'bl']);
  expect((await player.stored(TODAY_KEY))[TODAY_KEY].guesses).toEqual(['crane', 'moist']);
});

test('keys pressed while a guess is being refused edit that row', async () => {
  const player = await openPopup();
  await player.press(...keysOf('cranq>x<e>'));
  await expect.poll(player.marks).toEqual([SCORED]);
  expect(player.rows()).toEqual(['crane']);
});

test('a guess whose page closed before it was stored is played by the next', async () => {
  const rows = [{ board: TODAY_KEY, row: 0, letters: 'crane', waiting: ['enter', 'm'] }];
  const player = await openPopup({ stored: { drafts: { version: 1, stamp: 'gone', rows } } });
  await expect.poll(player.rows).toEqual(['crane', 'm']);
  expect(player.marks()).toEqual([SCORED, '.']);
});

test('a failed read leaves a playable board and a notice with the cause', async () => {
  const prepare = () => vi.spyOn(browser.storage.local, 'get').mockRejectedValueOnce(new Error('IO error'));
  const player = await openPopup({ prepare });
  await player.type('ab');
  await expect.poll(player.rows).toEqual(['ab']);
  expect(player.text()).toContain('could not be read (IO error)');
});

test('drafts from a newer version are left untouched, and typing still works', async () => {
  const player = await openPopup({ stored: { drafts: { version: 2 } } });
  await player.type('ab');
  await expect.poll(player.rows).toEqual(['ab']);
  expect(await player.stored('drafts')).toEqual({ drafts: { version: 2 } });
});

test('a guess that fails, as when its page is closing, keeps its keys for the next page', async () => {
  const player = await openPopup();
  const { request } = navigator.locks;
  const spy = vi
    .spyOn(navigator.locks, 'request')
    .mockImplementation((name, ...rest) =>
      name === 'wordish-storage' ? Promise.reject(new Error('The page is gone')) : request(name, ...rest),
    );
  await player.press(...keysOf('crane>m<b'));
  spy.mockRestore();
  expect((await player.stored('drafts')).drafts.rows).toEqual([
    { board: TODAY_KEY, row: 0, letters: 'crane', waiting: ['enter', 'm', 'backspace', 'b'] },
  ]);
});
