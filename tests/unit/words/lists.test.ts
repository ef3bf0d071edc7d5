import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { WORD_LENGTHS } from '@/lib/game/language';
import { listedIn, readLines, readPublic, words } from './read';

describe.each(WORD_LENGTHS)('the lists of %i letters', (length) => {
  it.each(['guesses', 'answers', 'familiar', 'lookalikes', 'sensitive'])(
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

  it.each(['familiar', 'lookalikes'])('%s.txt holds accepted words that are not answers', (name) => {
    const list = readLines(length, name);
    expect(listedIn('guesses', list)).toEqual(list);
    expect(listedIn('answers', list)).toEqual([]);
  });

  it('have no sensitive familiar word', () => {
    expect(listedIn('sensitive', readLines(length, 'familiar'))).toEqual([]);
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

  it('include newer words that the sources lack', () => {
    const newer = words('gouda yoyos nerfs fudgy untag rewatch dosa collab botox respawn');
    expect(listedIn('guesses', newer)).toEqual(newer);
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

describe('the words that the coach may propose', () => {
  const proposable = (candidates) => [
    ...listedIn('answers', candidates),
    ...listedIn('familiar', candidates),
  ];

  it('include everyday words and their forms', () => {
    const everyday = words('trace cats tales tried women color colour memos nachos walking');
    expect(proposable(everyday).sort()).toEqual(everyday.sort());
  });

  it.each([
    ['words that few know', 'reast mouls pownd byrls nould arvo fiche parsec'],
    ['odd forms', 'golfs zincs direr peaces solider'],
    ['insults and distressing words', 'pinko dunce moron noose killed'],
  ])('leave out %s', (_, unwanted) => {
    expect(proposable(words(unwanted))).toEqual([]);
  });

  it('are enough at five letters to keep the coach strong', () => {
    expect(readLines(5, 'answers').length + readLines(5, 'familiar').length).toBeGreaterThanOrEqual(3400);
  });
});

describe('lookalikes', () => {
  it.each([
    ['rarer words', 'usury tilde gouda ramen'],
    ['both spellings', 'fibre fiber color colour'],
    ['sensitive words, slang and names', 'slave lynch dude gonna harry'],
    ['words that only look inflected', 'kudos rabies series jagged inbred bearing amazing'],
  ])('include %s', (_, wanted) => {
    expect(listedIn('lookalikes', words(wanted))).toEqual(words(wanted));
  });

  it.each([
    ['plurals and forms in -s', 'cats apps pills menus taxis makes yoyos women geese cities wolves'],
    ['regular past tenses', 'used baked tried freed walked nerfed quizzed'],
    ['plain -ing forms and superlatives', 'asking eating biggest'],
    ['words that few know', 'reast pownd nould'],
  ])('leave out %s', (_, unwanted) => {
    expect(listedIn('lookalikes', words(unwanted))).toEqual([]);
  });
});

describe('sensitive words', () => {
  it('include slurs and obscenities with their inflections', () => {
    const unwanted = words('dago shag gypsy dagos whore wanks squaws raping gypsies shagged pinko pinkos');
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

it('the English word files deflate to 520 KB or less', () => {
  const size = readdirSync('public/words/en', { recursive: true })
    .filter((path) => path.endsWith('.txt'))
    .reduce((sum, path) => sum + deflateRawSync(readPublic(`words/en/${path}`)).length, 0);
  expect(size).toBeLessThanOrEqual(520_000);
});
