import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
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
