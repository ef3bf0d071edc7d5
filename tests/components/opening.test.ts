import { expect, onTestFinished, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { encodeChallenge } from '@/lib/game/challenge-code';
import { threeDailies } from '../e2e/support/today';
import { openPage, storedDailies, TODAY, unfinishedDaily } from './support';

const TODAY_KEY = `daily:en:${TODAY}`;

function paste(text) {
  const event = new Event('paste', { bubbles: true, cancelable: true });
  document.body.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
}

const pressNow = (...keys) =>
  keys.forEach((key) =>
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true })),
  );

test('keys and a paste that come before the app is mounted count, in order', async () => {
  onTestFinished(() => void delete window.earlyInput);
  async function prepare() {
    (await import('@/lib/input/early-input')).recordEarlyInput();
    paste('Crane');
    pressNow('Enter', 'm', 'o', 'x', 'Backspace');
  }
  const player = await openPage({ page: 'popup', prepare });
  await expect.poll(player.rows).toEqual(['crane', 'mo']);
});

test('a word typed straight after + goes to the new practice game', async () => {
  const player = await openPage();
  await player.press('+', ...'crane', 'Enter');
  await expect.poll(player.rows).toEqual(['crane']);
  expect(player.text('[aria-pressed=true]')).toBe('Practice');
  expect(await player.stored(TODAY_KEY)).toEqual({});
});

test('a word typed straight before + stays on the daily', async () => {
  const player = await openPage();
  await player.press(...'crane', 'Enter', '+', ...'mo');
  await expect.poll(player.rows).toEqual(['mo']);
  await player.act('daily');
  expect(player.rows()).toEqual(['crane']);
});

test.each([
  ['[data-daily="daily:de"]', 'größe', ['gröss']],
  ['[data-daily="boards-4:en"]', 'crane', ['crane']],
  ['[data-action=practice]', 'crane', ['crane']],
  ['[data-day="2026-12-01"]', 'crane', ['crane']],
])('letters typed straight after a click on %s go to that game', async (selector, word, rows) => {
  const player = await openPage({ stored: threeDailies() });
  (await player.find(selector)).click();
  await player.type(word);
  await expect.poll(player.rows).toEqual(rows);
  const { drafts } = await player.stored('drafts');
  expect(drafts.rows).toHaveLength(1);
  expect(drafts.rows[0].board).not.toBe(TODAY_KEY);
});

test('so do a paste and an on-screen key', async () => {
  const player = await openPage();
  const key = await player.find('[data-key=e]');
  (await player.find('[data-action=practice]')).click();
  paste('cran');
  key.click();
  await expect.poll(player.rows).toEqual(['crane']);
  await player.act('daily');
  expect(player.rows()).toEqual([]);
});

test('keys that wait for another page’s guess are left to that page', async () => {
  const draftsWith = (stamp, draft) => ({
    drafts: { version: 1, stamp, rows: [{ board: TODAY_KEY, ...draft }] },
  });
  const otherPage = Promise.withResolvers<void>();
  const prepare = () =>
    void navigator.locks.request('wordish-waiting-keys', { mode: 'exclusive' }, () => otherPage.promise);
  const stored = draftsWith('first', { row: 0, letters: 'crane', waiting: ['enter', 'm', 'o'] });
  const opening = openPage({ stored, prepare });
  await vi.waitUntil(() => document.querySelector('[data-board]'), { timeout: 20_000 });
  await fakeBrowser.storage.local.set({
    ...storedDailies([unfinishedDaily(TODAY, ['crane'])]),
    ...draftsWith('second', { row: 1, letters: 'mo', waiting: [] }),
  });
  otherPage.resolve();
  const player = await opening;
  expect(player.rows()).toEqual(['crane', 'mo']);
  expect(await player.stored('drafts')).toHaveProperty('drafts.stamp', 'second');
});

test.each([
  ['cut short', (entry) => entry.slice(0, -9)],
  ['missing an area', (entry) => entry.replace('"header"', '"heaper"').replace('"en"', '"de"')],
  ['emptied', (entry) => entry.replace(/\{.*\}/s, '{}')],
  ['null', () => 'null'],
])('the page opens as usual when what it cached is %s', async (_, damage) => {
  const player = await openPage({ page: 'popup' });
  const shown = player.text();
  const keys = ['text', 'languages'];
  const entries = keys.map((key) => localStorage.getItem(key));
  keys.forEach((key, index) => localStorage.setItem(key, damage(entries[index])));
  await player.reopen();
  expect(player.text()).toBe(shown);
  expect(keys.map((key) => localStorage.getItem(key))).toEqual(entries);
});

test('a challenge’s fields refuse a text over the limit, and take one at the limit', async () => {
  const player = await openPage();
  await player.open('more', 'challenge');
  const message = 'That text is too long. This field takes up to 5,000 characters.';
  const code = encodeChallenge('crisp');
  await player.submit('[name=word]', 'a'.repeat(5001));
  expect(player.status()).toBe(message);
  await player.fill('[name=word]', '');
  await player.submit('[name=code]', code.padEnd(5001));
  expect(player.status()).toBe(message);
  expect(player.all('dialog input').map((field) => field.getAttribute('maxlength'))).toEqual([
    '5001',
    '5001',
  ]);
  await player.submit('[name=code]', code.padStart(5000));
  await player.guess('crisp');
  expect(player.answer()).toBe('crisp');
});
