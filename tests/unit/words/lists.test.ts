import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { WORD_LENGTHS } from '@/lib/game/language';
import { listedIn, readLines, readPublic, words } from './read';

describe.each(WORD_LENGTHS)('the lists of %i letters', (length) => {
  it.each(['guesses', 'answers', 'sensitive'])(
    '%s.txt is sorted, with one word a line and none twice',
    (name) => {
      const list = readLines(length, name);
      const shape = new RegExp(`^[a-z]{${length}}$`);
      expect(list.filter((word) => !shape.test(word))).toEqual([]);
      expect(readPublic(`words/en/${length}/${name}.txt`)).toBe(`${[...new Set(list)].sort().join('\n')}\n`);
    },
  );

  it('have enough answers', () => {
    expect(readLines(length, 'answers').length).toBeGreaterThanOrEqual(length === 5 ? 1900 : 1200);
  });

  it('accept every answer and every sensitive word', () => {
    const listed = [...readLines(length, 'answers'), ...readLines(length, 'sensitive')];
    expect(listedIn('guesses', listed)).toEqual(listed);
  });

  it('have no sensitive answer', () => {
    expect(listedIn('sensitive', readLines(length, 'answers'))).toEqual([]);
  });
});

describe('guesses', () => {
  it('include everyday words, recent words and both spellings', () => {
    const everyday = words(`
      apps blog grey gray meme okay tyre vape wifi
      pills women heard email emoji fibre fiber inbox login vegan ramen covid
      colour selfie texted online unmute matcha sudoku monday
      podcast hashtag website burrito chatbot theatre theater upvoted`);
    expect(listedIn('guesses', everyday)).toEqual(everyday);
  });
});

describe('answers', () => {
  it.each([
    ['plurals and forms in -s', 'cats mice feet pills women geese menus taxis makes alumni alibis firemen'],
    ['regular past tenses', 'used died baked tried freed agreed walked started'],
    ['names', 'john mike harry peter texas martin warren charlie'],
    ['slang and contractions', 'cant wont dude gonna dunno kinda betcha wannabe'],
    ['words with two spellings', 'grey gray color fibre fiber colour center theatre'],
    ['obscene, demeaning or distressing words', 'rape slut gypsy bitch slave lynch midget cancer suicide'],
  ])('leave out %s', (_, unwanted) => {
    expect(listedIn('answers', words(unwanted))).toEqual([]);
  });

  it('keep good words that crude filters lose', () => {
    const good = words(`
      lens shed trap west glass focus chaos speed breed black adult thing eagle north
      butter canvas forest sacred hundred morning pudding captain`);
    expect(listedIn('answers', good)).toEqual(good);
  });
});

describe('sensitive words', () => {
  it('include slurs and obscenities with their inflections', () => {
    const unwanted = words('dago shag gypsy dagos whore wanks squaws raping gypsies shagged');
    expect(listedIn('sensitive', unwanted)).toEqual(unwanted);
  });
});

describe('daily.txt', () => {
  // A new hash would mean new words for dates that players have already played and shared.
  it('never changes', () => {
    expect(createHash('sha256').update(readPublic('words/en/5/daily.txt')).digest('hex')).toBe(
      '82d147370119d1af34026a530dc174c09eb092e1991833c57ff04c48397688a8',
    );
  });

  it('holds accepted words, none twice and none sensitive', () => {
    const daily = readLines(5, 'daily');
    expect(listedIn('guesses', [...new Set(daily)])).toEqual(daily);
    expect(listedIn('sensitive', daily)).toEqual([]);
  });
});

it('all word files deflate to 520 KB or less', () => {
  const size = readdirSync('public/words', { recursive: true })
    .filter((path) => path.endsWith('.txt'))
    .reduce((sum, path) => sum + deflateRawSync(readPublic(`words/${path}`)).length, 0);
  expect(size).toBeLessThanOrEqual(520_000);
});
