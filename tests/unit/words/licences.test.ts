import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { license } from '../../../package.json';
import { readPublic, words } from './read';

it('the credits state one licence for each word file that ships, and for no other', () => {
  const rows = readPublic('licences/README.txt').matchAll(/^ {2}((?:[a-z]{2} )+) +((?:[a-z]+ )+) +\S/gm);
  const stated = [...rows].flatMap(([, languages, files]) =>
    words(languages).flatMap((language) => words(files).map((file) => `${language} ${file}.txt`)),
  );
  const shipped = readdirSync('public/words').flatMap((language) =>
    readdirSync(`public/words/${language}`).flatMap((length) =>
      readdirSync(`public/words/${language}/${length}`).map((file) => `${language} ${file}`),
    ),
  );
  expect(stated.sort()).toEqual([...new Set(shipped)].sort());
});

it('package.json names the licence of the code and of every word file', () => {
  const SPDX_IDS = { 'GPL 3.0': 'GPL-3.0-only', "WordNet 3.1's": 'WordNet' };
  const rows = readPublic('licences/README.txt').matchAll(/^ {2}(?:[a-z]{2} )+ +(?:[a-z]+ )+ +(\S.*)$/gm);
  const ids = [...rows].map(([, name]) => SPDX_IDS[name] ?? name.replaceAll(' ', '-'));
  expect(new Set(license.split(' AND '))).toEqual(new Set(['MIT', ...ids]));
});

it('the package holds the text of Wordish’s own licence', () => {
  expect(readPublic('licences/wordish.txt')).toBe(readFileSync('LICENSE', 'utf8'));
});

it('the GPL’s notice of change describes the Swedish list that ships', () => {
  const [, count] = /changed it on \d{4}-\d\d-\d\d, when it\s+had ([\d,]+) words/.exec(
    readPublic('licences/README.txt'),
  );
  const shipped = words(readPublic('words/sv/5/guesses.txt')).length.toLocaleString('en-US');
  expect(count, 'Give the notice in public/licences/README.txt the new date and count').toBe(shipped);
});
