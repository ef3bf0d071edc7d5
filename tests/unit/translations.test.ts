import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { scoreGuess } from '@/lib/game/score';
import { emojiGrid } from '@/lib/share/marks';
import { readChat } from '@/lib/import/chat';
import { resultInWords } from '@/lib/share/in-words';
import { shareHeadingOf } from '@/lib/share/wording';
import { loadText, text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { averageText } from '@/lib/text/phrases';
import { argumentsOf, compile } from '../../scripts/catalogues';
import { finishedDaily } from '../e2e/support/history';
import { chatOf, TODAY } from './import/samples';

afterEach(() => loadText(['en']));

const flatten = (entry, path) =>
  typeof entry === 'string'
    ? [[path, compile(entry, path)]]
    : Object.entries(entry).flatMap(([key, part]) => flatten(part, `${path}.${key}`));
const messagesOf = (language) => flatten(JSON.parse(readFileSync(`locales/${language}.json`, 'utf8')), '');

/** Each `plural` or `select` of a message, as its argument and its cases. */
function choicesIn(tokens, wanted) {
  return (Array.isArray(tokens) ? tokens : []).flatMap((token) => {
    const [name, kind, cases] = Array.isArray(token) ? token : [];
    if (!cases || typeof cases !== 'object') return [];
    const own = kind === wanted ? [[name, Object.keys(cases)]] : [];
    return [...own, ...Object.values(cases).flatMap((branch) => choicesIn(branch, wanted))];
  });
}

function shapesOf(language) {
  const shapeOf = (tokens) => ({
    arguments: typeof tokens === 'string' ? [] : [...argumentsOf(tokens).keys()].sort(),
    cases: [
      ...new Set(
        choicesIn(tokens, 'select').flatMap(([name, cases]) => cases.map((one) => `${name} ${one}`)),
      ),
    ].sort(),
    isEmpty: tokens === '',
  });
  return Object.fromEntries(messagesOf(language).map(([path, tokens]) => [path, shapeOf(tokens)]));
}

describe.each(LANGUAGE_CODES.slice(1))('%s', (language) => {
  test('has every string of the English, with its arguments and cases', () => {
    expect(shapesOf(language)).toEqual(shapesOf('en'));
  });

  test('gives each plural that inflects every form that a count can take', () => {
    const rules = new Intl.PluralRules(language);
    const forms = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)));
    const lacking = messagesOf(language).filter(([, tokens]) =>
      choicesIn(tokens, 'plural').some(
        ([, cases]) => cases.includes('one') && !forms.isSubsetOf(new Set(cases)),
      ),
    );
    expect(lacking.map(([path]) => path)).toEqual([]);
  });

  test('has examples that show their marks, and a description that the stores accept', async () => {
    await loadText([language]);
    const { correct, present, absent, repeated } = text.help.examples;
    const marked = ({ word, answer }) => scoreGuess(word, answer).filter((mark) => mark !== 'absent');
    expect(marked(correct)).toEqual(['correct']);
    expect(marked(present)).toEqual(['present']);
    expect(marked(absent)).toEqual([]);
    const preview = text.settings.custom.preview;
    expect(new Set(scoreGuess(preview.word, preview.answer)).size).toBe(3);
    expect(readFileSync(`public/words/${language}/5/guesses.txt`, 'utf8')).toContain(`${preview.word}\n`);
    expect(new Set(repeated.word).size).toBeLessThan(5);
    expect(text.manifest.description.length).toBeLessThanOrEqual(132);
  });

  test('shares squares and words that a friend’s Wordish reads back, by language and without a late game', async () => {
    await loadText([language]);
    const late = { startedAt: `${TODAY}T09:00:00+00:00`, endedAt: `${TODAY}T09:01:00+00:00` };
    const games = [
      finishedDaily(TODAY, 1),
      finishedDaily('2026-12-19', 4, { ...late, difficulty: 'ultra' }),
      finishedDaily('2026-12-18', 6, { language }),
      finishedDaily('2026-12-17', 0, { difficulty: 'hard' }),
      finishedDaily('2026-12-16', 3, { difficulty: 'ultra' }),
    ];
    const inSquares = (game) =>
      `${shareHeadingOf(game)}\n\n${emojiGrid(game, { correct: '🟩', present: '🟨', absent: '⬜' })}`;
    for (const share of [inSquares, resultInWords]) {
      const { tables } = readChat(chatOf(...games.map((game) => ['Al', share(game)])), TODAY);
      expect(tables).toMatchObject([
        { game: { language: 'en' }, standings: { week: [{ played: 3, averageGuesses: 2 }] } },
        { game: { language }, standings: { week: [{ played: 1, averageGuesses: 6 }] } },
      ]);
    }
  });
});

test('plurals, dates and numbers follow the interface, in the browser’s region where it has one', async () => {
  await loadText(['en-US', 'de-AT'], 'de');
  expect(dateText.month('2027-01-05')).toBe('Jänner');
  expect(averageText(3.5)).toBe('3,5');
  await loadText(['en-US'], 'ru');
  expect(dateText.month('2027-01-05')).toBe('январь');
  const words = [1, 2, 5, 21].map((count) => /слов\p{L}*/iu.exec(text.evasive.wordsLeft({ count }))[0]);
  expect(words).toEqual(['слово', 'слова', 'слов', 'слово']);
});

// Edge's store rejects a package that refers to another browser. The stems also match inflected names.
test.each(LANGUAGE_CODES)('no string in %s names a browser', (language) => {
  const naming = messagesOf(language).filter(([, tokens]) =>
    /Chrom|Firefo|Edge|Safari/.test(JSON.stringify(tokens)),
  );
  expect(naming.map(([path]) => path)).toEqual([]);
});

test('a share names any language but English', () => {
  expect(shareHeadingOf(finishedDaily(TODAY, 3, { language: 'pl' }))).toBe('Wordish Polski #354 3/6');
});
