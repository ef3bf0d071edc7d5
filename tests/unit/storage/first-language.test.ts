import { afterEach, expect, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import { saveRecord } from '@/lib/import/save';
import { firstLanguageItem } from '@/lib/storage/first-language';
import { watchFirstLanguage, readSettings } from '@/lib/storage/settle-language';
import { watchSummary, readSummary } from '@/lib/storage/history/summary-repair';
import { read } from '@/lib/storage/transaction';
import { countFinishedDailies } from '@/lib/stats/figures';
import { dailiesUpTo, storedDailies, storedSettings, unfinishedDaily } from '../../e2e/support/history';
import { storedTallies, tallyOf } from '../../e2e/support/long-history';
import { boardsDaily, storedBoards } from '../../e2e/support/variants';
import { recordOf } from '../import/samples';

const { local } = browser.storage;
afterEach(() => vi.restoreAllMocks());
const browseIn = (tags) => vi.spyOn(navigator, 'languages', 'get').mockReturnValue(tags);
const language = async () => (await readSettings()).language;

const won = (language, count) =>
  storedDailies(dailiesUpTo('2026-06-30', count).map((game) => ({ ...game, language })));
const begun = (language) => storedDailies([unfinishedDaily('2026-07-01', undefined, { language })]);
const SWEDISH_BOARDS = storedBoards(boardsDaily('boards-2', '2026-07-01', [0, 1], { language: 'sv' }));

test.each([
  ['no history', ['ja', 'pt-BR', 'en'], {}, 'pt'],
  ['a language that Wordish lacks', ['ja'], {}, 'en'],
  ['an English daily and a German one begun', ['de'], { ...won('en', 1), ...begun('de') }, 'en'],
  ['an English daily begun', ['de'], begun('en'), 'en'],
  ['more German dailies than English', ['en'], { ...won('en', 1), ...won('de', 100) }, 'de'],
  ['a synced tally', ['de'], storedTallies([tallyOf('abcdefgh')]), 'en'],
  ['an imported record', ['de'], storedSettings({ 'record:en:wordle': recordOf() }), 'en'],
  ['only a challenge and caches', ['de'], { challenge: { language: 'en' }, summary: {} }, 'de'],
  ['boards in another language alone', ['en-US'], SWEDISH_BOARDS, 'sv'],
  ['as many games in the browser’s as in another', ['sv'], { ...SWEDISH_BOARDS, ...won('de', 1) }, 'sv'],
  ['a choice', ['de'], { ...won('en', 1), ...storedSettings({ language: 'tr' }) }, 'tr'],
])('with %s, in a browser set to %j', async (_, tags, stored, expected) => {
  browseIn(tags);
  await local.set(stored);
  expect(await language()).toBe(expected);
});

async function startIn(tag, stored = {}) {
  browseIn([tag]);
  await local.set(stored);
  watchSummary();
  watchFirstLanguage();
  expect(await language()).toBe(tag);
}

test('a new install takes the language of the games that arrive, and chooses nothing for other browsers', async () => {
  await startIn('de');
  await local.set(won('en', 3));
  await expect.poll(language).toBe('en');
  expect(await local.get('settings')).toEqual({});
});

test.each([
  ['one English guess', () => local.set(begun('en')), 1],
  ['a longer English history', () => local.set(won('en', 200)), 201],
  ['an English record', () => saveRecord(recordOf()), 1],
  ['a browser now set to French', () => (browseIn(['fr']), browser.runtime.onStartup.trigger()), 1],
])('once a German game is finished, %s changes nothing', async (_, arrive, dailies) => {
  await startIn('de', won('de', 1));
  await arrive();
  await expect.poll(async () => countFinishedDailies(await readSummary())).toBe(dailies);
  await browser.runtime.onStartup.trigger();
  await readSummary();
  expect(await read(firstLanguageItem)).toEqual({ language: 'de', played: ['de'] });
});
