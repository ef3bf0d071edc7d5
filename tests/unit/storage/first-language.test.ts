import { afterEach, expect, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import { firstLanguageSlot, keepFirstLanguage, readSettings } from '@/lib/storage/first-language';
import { read } from '@/lib/storage/transaction';
import { storedSettings } from '../../e2e/support/history';

afterEach(() => vi.restoreAllMocks());
const browseIn = (tags) => vi.spyOn(navigator, 'languages', 'get').mockReturnValue(tags);

test.each([
  ['no history', ['ja', 'pt-BR', 'en'], {}, 'pt'],
  ['a language that Wordish lacks', ['ja'], {}, 'en'],
  ['an English daily', ['de'], { 'daily:de:2026-12-20': {}, 'daily:en:2026-01-01': {} }, 'en'],
  ['English practice', ['de'], { 'practice:en:6': {} }, 'en'],
  ['a synced tally', ['de'], { 'tally:abcdefgh': { language: 'en' } }, 'en'],
  ['an imported record', ['de'], storedSettings({ 'record:en:wordle': {} }), 'en'],
  ['only a challenge and caches', ['de'], { challenge: { language: 'en' }, 'summary:en': {} }, 'de'],
  ['games in another language alone', ['en-US'], { 'boards-4:sv:2026-12-20': {} }, 'sv'],
  ['games in the browser’s and another', ['sv'], { 'evasive:sv': {}, 'daily:de:2026-12-20': {} }, 'sv'],
  ['a choice', ['de'], { 'daily:en:2026-01-01': {}, ...storedSettings({ language: 'tr' }) }, 'tr'],
])('with %s, in a browser set to %j', async (_, tags, stored, language) => {
  browseIn(tags);
  await browser.storage.local.set(stored);
  expect((await readSettings()).language).toBe(language);
});

test('a new install turns to English when English games arrive, and has chosen nothing for other browsers', async () => {
  browseIn(['de']);
  keepFirstLanguage();
  await browser.storage.local.set({ 'daily:de:2026-12-20': {} });
  await expect.poll(() => read(firstLanguageSlot)).toEqual({ language: 'de', played: ['de'] });
  await browser.storage.local.set({ 'daily:en:2026-12-19': {} });
  await expect.poll(async () => (await readSettings()).language).toBe('en');
  expect(await browser.storage.local.get('settings')).toEqual({});
});
