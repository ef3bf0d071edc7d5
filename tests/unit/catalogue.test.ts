import { globSync, readFileSync } from 'node:fs';
import { setupI18n } from '@lingui/core';
import { afterEach, expect, test, vi } from 'vitest';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { resolveWholeNumbers } from '@/lib/text/plurals';
import source from '../../locales/en.json';
import { argumentsOf, compile, typeOf } from '../../scripts/catalogues';

afterEach(() => vi.unstubAllGlobals());

test('plurals, ordinals and choices follow ICU', () => {
  expect([1, 1200].map((count) => text.clues.guessesLeft({ count }))).toEqual([
    '1 guess left.',
    '1,200 guesses left.',
  ]);
  expect([1, 2, 3, 11].map((place) => text.common.ordinal({ place })).join()).toBe('1st,2nd,3rd,11th');
  expect(text.toolbar.tooltip({ number: 1354, finished: true, streak: 0 })).toBe(
    'Wordish #1354 is finished · no streak',
  );
});

test.each(LANGUAGE_CODES)('in %s a plural that is resolved early reads as Lingui would word it', (locale) => {
  const messagesIn = (entry) =>
    typeof entry === 'string'
      ? []
      : Array.isArray(entry)
        ? [entry]
        : Object.values(entry).flatMap(messagesIn);
  const messages = messagesIn(compile(JSON.parse(readFileSync(`locales/${locale}.json`, 'utf8')), locale));
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  const wordAll = (prepare) =>
    messages.flatMap((message) =>
      [0, 1, 2, 5, 11, 22, 1.5, 999, 12_000].map((count) => {
        const values = Object.fromEntries(
          [...argumentsOf(message).keys()].map((name, index) => [name, count + index]),
        );
        i18n.load(locale, { message: prepare(message, values, locale) });
        return i18n._('message', values);
      }),
    );
  expect(messages.length).toBeGreaterThan(100);
  expect(wordAll(resolveWholeNumbers)).toEqual(wordAll((message) => message));
});

test('a small count needs no number formatter', () => {
  const message = compile('{n, plural, one {# guess} other {# guesses}} left', 'en.test');
  expect(resolveWholeNumbers(message, { n: 3 }, 'en')).toEqual(['3', ' guesses', ' left']);
});

test('a large count that is not formatted needs no number formatter either', () => {
  const message = compile('{n, plural, other {{n}-day streak}}', 'en.test');
  expect(resolveWholeNumbers(message, { n: 3650 }, 'en')).toEqual([['n'], '-day streak']);
});

test('an argument stays as it was given', () => {
  const user = String.raw`CORP\x41\u0042 {folder} # $& <b>`;
  expect(text.webdav.account({ user, folder: 'there' })).toBe(`${user} at there`);
});

test('a message’s arguments become its type', () => {
  const typeOfMessage = (message) => typeOf(compile(message, 'en.test'));
  expect(typeOfMessage('No. #1')).toBe('string');
  expect(
    typeOfMessage('{n} {n, plural, other {{is, select, true {{who}} other {{as, select, other {}}}}}}'),
  ).toBe('(values: { as: string; is: boolean; n: number; who: string | number }) => string');
});

test('a broken message stops the build, and is named', () => {
  expect(() => compile({ play: { won: '{n, plural, one {' } }, 'de')).toThrow(
    'de.play.won is not a valid ICU message',
  );
});

test('every message is used', () => {
  const files = globSync('{components,composables,stores,lib,web}/**/*.{ts,vue}').concat(
    'scripts/catalogues.ts',
  );
  const words = new Set(files.flatMap((file) => readFileSync(file, 'utf8').match(/[\w-]+/g)));
  // Deeper messages are picked by a computed key, or listed whole.
  const unused = Object.entries(source).flatMap(([area, entries]) =>
    Object.keys(entries).flatMap((key) => (words.has(area) && words.has(key) ? [] : [`${area}.${key}`])),
  );
  expect(unused).toEqual([]);
});

test('a page loads its own language once, and again only if its copy is old or damaged', async () => {
  const kept = new Map();
  vi.stubGlobal('localStorage', { getItem: (key) => kept.get(key), setItem: kept.set.bind(kept) });
  const VERSIONS = { en: 'Close', de: 'Zu' };
  const fetched = [];
  vi.doMock('#catalogues', () => ({ VERSIONS }));
  vi.stubGlobal('fetch', async (url) => {
    fetched.push(/(\w+)\.json$/.exec(url)[1]);
    const close = VERSIONS[fetched.at(-1)];
    return Response.json([close, { close }]);
  });
  async function openPage(...languages) {
    vi.resetModules();
    const page = await import('@/lib/text/catalogue');
    await page.loadText(languages);
    return [page.text.close, fetched.join()];
  }
  expect(await openPage('tlh', 'de-AT', 'en')).toEqual(['Zu', 'de']);
  expect(await openPage('de')).toEqual(['Zu', 'de']);
  kept.set('text', kept.get('text').slice(0, -3));
  expect(await openPage('de')).toEqual(['Zu', 'de,de']);
  VERSIONS.de = 'Schliessen';
  expect(await openPage('de')).toEqual(['Schliessen', 'de,de,de']);
  expect(await openPage('tlh')).toEqual(['Close', 'de,de,de,en']);
});
