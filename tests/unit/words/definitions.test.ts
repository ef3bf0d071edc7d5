import { describe, expect, it, vi } from 'vitest';
import { WORD_LENGTHS } from '@/lib/game/language';
import { loadMeaning } from '@/lib/words/definitions';
import { readLines } from './read';

const loadDefinition = async (language, word) => (await loadMeaning(language, word)).definitions[0];

describe('loadMeaning', () => {
  it('passes on a failure to load, and tries again the next time', async () => {
    vi.resetModules();
    const fresh = await import('@/lib/words/definitions');
    vi.spyOn(globalThis, 'fetch').mockResolvedValueOnce(new Response('', { status: 404 }));
    await expect(fresh.loadMeaning('en', 'puppy')).rejects.toThrow('definitions.txt gave status 404');
    expect((await fresh.loadMeaning('en', 'puppy')).definitions).toHaveLength(1);
  });

  it.each([
    ['puppy', 'noun', 'a young dog'],
    ['swim', 'verb', 'travel through water'],
    ['petite', 'adjective', 'very small'],
    ['quickly', 'adverb', 'with speed'],
  ])('defines %s', async (word, partOfSpeech, meaning) => {
    expect(await loadDefinition('en', word)).toStrictEqual({ partOfSpeech, meaning });
  });

  it.each([
    ['leapt', 'leap', 'verb'],
    ['knelt', 'kneel', 'verb'],
    ['women', 'woman', 'noun'],
    ['written', 'write', 'verb'],
  ])('points %s to %s', async (word, base, partOfSpeech) => {
    const { meaning, isModelWritten } = await loadDefinition('en', base);
    expect(await loadDefinition('en', word)).toEqual({ partOfSpeech, meaning, base, isModelWritten });
  });

  it('gives CASHIER the WordNet sense that a label chooses', async () => {
    expect(await loadDefinition('en', 'cashier')).toStrictEqual({
      partOfSpeech: 'noun',
      meaning: 'a person responsible for receiving payments for goods and services',
    });
  });

  it.each([
    ['savvy', 'adjective', 'shrewd and well informed in practical matters'],
    ['tummy', 'noun', 'the stomach or belly, in informal speech'],
    ['pagan', 'noun', 'a follower of an ancient or nature-based religion with many gods'],
    ['blond', 'adjective', 'having pale yellow or golden hair'],
    ['wrist', 'noun', 'the joint between the hand and the arm'],
    ['which', 'pronoun', 'used to ask or say what one, out of several'],
    ['into', 'preposition', 'to the inside of'],
    ['unless', 'conjunction', 'except if'],
    ['their', 'determiner', 'belonging to them'],
    ['hello', 'interjection', 'a word said in greeting'],
  ])('gives %s its written meaning, marked as such', async (word, partOfSpeech, meaning) => {
    expect(await loadDefinition('en', word)).toStrictEqual({ partOfSpeech, meaning, isModelWritten: true });
  });

  it("prefers a form's own written meaning to that of its base", async () => {
    expect(await loadDefinition('en', 'borne')).toStrictEqual({
      partOfSpeech: 'verb',
      meaning: 'carried or endured',
      base: 'bear',
      isModelWritten: true,
    });
  });

  it('does not give a verb form the meaning written for a noun', async () => {
    expect(await loadDefinition('en', 'string')).toMatchObject({
      partOfSpeech: 'noun',
      isModelWritten: true,
    });
    expect(await loadDefinition('en', 'strung')).toMatchObject({ partOfSpeech: 'verb', base: 'string' });
  });

  it.each([
    ['tiger', 'feline'],
    ['shrew', 'mammal'],
    ['bunny', 'rabbit'],
    ['china', 'porcelain'],
    ['fairy', 'magical'],
    ['tart', 'pie'],
    ['turkey', 'bird'],
    ['lettuce', 'leaves'],
  ])('gives %s its everyday sense, not a name, slang or an insult', async (word, expected) => {
    expect((await loadDefinition('en', word)).meaning).toContain(expected);
  });

  it.each(['aglet', 'zzzzz', 'cat', 'elephants', ''])('has nothing for "%s"', async (word) => {
    expect(await loadDefinition('en', word)).toBeUndefined();
  });
});

describe.each(WORD_LENGTHS)('the definitions of %i letters', (length) => {
  const lines = readLines(length, 'definitions');

  it('cover every answer and daily word', () => {
    const defined = new Set(lines.map((line) => line.slice(0, length)));
    const dealt = [...readLines(length, 'answers'), ...(length === 5 ? readLines(length, 'daily') : [])];
    expect(dealt.filter((word) => !defined.has(word))).toEqual([]);
  });

  it('are short, with no example and no open bracket', () => {
    const wordNet = /^[a-z]+\|[nvar]\|[^|"`]{3,80}(\|[a-z]+)?$/;
    const written = /^[a-z]+\|([nvar]|pron|prep|conj|det|interj)\|[^|"`]{3,70}\|[a-z]*\|model$/;
    expect(lines.filter((line) => !wordNet.test(line) && !written.test(line))).toEqual([]);
    expect(lines.filter((line) => line.split('(').length !== line.split(')').length)).toEqual([]);
  });

  it('do not stop mid-phrase', () => {
    expect(lines.filter((line) => /( (a|an|the|and|or|that|which|having)|[,;:])(\||$)/.test(line))).toEqual(
      [],
    );
  });

  it('have no offensive wording', () => {
    expect(
      lines.filter((line) => /\|.*(offensive term|derogat|obscene|\bsex|prostitut|\bslur\b)/.test(line)),
    ).toEqual([]);
  });
});
