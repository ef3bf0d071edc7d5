import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { lessonText, reasonText } from '@/lib/coach/wording';
import { toTileLetters } from '@/lib/game/alphabets';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { loadText } from '@/lib/text/catalogue';
import { rulesText } from '@/lib/text/rules';
import { RULES } from '@/lib/words/rules';

afterEach(() => loadText(['en']));

test.each(LANGUAGE_CODES)('the examples in %s are true of its lists', (language) => {
  const [answers, guesses] = ['answers', 'guesses'].map(
    (name) => new Set(readFileSync(`public/words/${language}/5/${name}.txt`, 'utf8').split('\n')),
  );
  const played = (word) => toTileLetters(language, word);
  const examples = RULES[language].flatMap(({ example }) => example ?? []);
  const others = RULES[language].flatMap(({ words }) => words ?? []);
  expect(examples.filter((word) => !answers.has(played(word)))).toEqual([]);
  expect(others.map(played).map((word) => [guesses.has(word), answers.has(word)])).toEqual([
    [true, false],
    [true, false],
  ]);
});

test('a rule is worded in the interface’s language, with the words’ own examples', async () => {
  expect(rulesText('de')[0]).toBe('ß takes two tiles: Spaß is SPASS.');
  expect(rulesText('fr').slice(0, 2).join(' ')).toMatch(/école is ECOLE.*cœur is COEUR/);
  expect(rulesText('ru')).toContain('Type ё as Е: актёр is АКТЕР.');
  expect(rulesText('en')).toEqual([
    'The answer is a word like DREAM, never a plural or a regular verb form.',
    'BIRDS and BAKED can be guessed, but are never the answer.',
  ]);
  await loadText(['ru']);
  expect(rulesText('ru').join(' ')).toMatch(/существительное.*КНИГА.*КНИГИ и НОВЫЙ/);
});

test.each([
  ['en', /regular verb forms/],
  ['es', /inflected forms/],
  ['ru', /nouns/],
])('the coach gives the rule of the words, in %s', (language, rule) => {
  const reason = { kind: 'worse', fault: { kind: 'never-an-answer' }, advantage: { kind: 'could-win' } };
  expect(reasonText({ reason, best: 'crane' }, language)).toMatch(rule);
  expect(lessonText('never-an-answer', language)).toMatch(rule);
});
