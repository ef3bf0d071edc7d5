import { afterEach, expect, test, vi } from 'vitest';
import { readChat } from '@/lib/import/chat';
import { resultsAsLines } from '@/lib/share/forms';
import { resultInWords } from '@/lib/share/in-words';
import { emojiGrid } from '@/lib/share/marks';
import { withSiteAddress } from '@/lib/share/site';
import { shareHeadingOf } from '@/lib/share/wording';
import { siteDefinition } from '../../scripts/site';
import { finishedDaily } from '../e2e/support/history';
import { chatOf, TODAY } from './import/samples';

afterEach(() => void vi.unstubAllEnvs());

const SQUARES = { correct: '🟩', present: '🟨', absent: '⬜' };
const FORMS = [
  (game) => withSiteAddress(`${shareHeadingOf(game)}\n\n${emojiGrid(game, SQUARES)}`),
  (game) => resultsAsLines([game, { ...finishedDaily(game.date, 2), language: 'de' }]),
  resultInWords,
];
const RESULTS = [
  ['Al', finishedDaily('2026-12-19', 3)],
  ['Bo', finishedDaily('2026-12-19', 0)],
  ['Al', finishedDaily(TODAY, 5)],
  ['Bo', finishedDaily(TODAY, 4)],
];
const LAYOUTS = [
  (messages) => chatOf(...messages),
  (messages) => messages.map(([name, text]) => `${name}:\n${text}`).join('\n\n'),
  (messages) => messages.flatMap(([name, text]) => (name === 'Al' ? text : [])).join('\n\n'),
];

test.each([
  'https://al.example/wordish/',
  'http://127.0.0.1:4173/',
  'https://example.org/2026/12/20/wordish-354/6',
])('shares that end with %s give the same tables as shares without it', (site) => {
  const tables = () =>
    FORMS.flatMap((form) =>
      LAYOUTS.map(
        (layout) => readChat(layout(RESULTS.map(([name, game]) => [name, form(game)])), TODAY)?.tables,
      ),
    );
  const without = tables();
  expect(without[0][0].standings.week).toHaveLength(2);
  vi.stubEnv('WXT_SITE', site);
  expect(FORMS[0](finishedDaily(TODAY))).toContain(site);
  expect(tables()).toEqual(without);
});

test.each([
  'example.org',
  'ftp://example.org/',
  'https://example.org/#play',
  'https://example.org/a b',
  'https://',
])('a build refuses %s as WORDISH_SITE', (site) => {
  vi.stubEnv('WORDISH_SITE', site);
  expect(siteDefinition).toThrow('WORDISH_SITE must be an address');
});
