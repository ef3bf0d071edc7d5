import { describe, expect, it, vi } from 'vitest';
import { WORD_LENGTHS } from '@/lib/game/language';
import { loadDefinition } from '@/lib/words/definitions';
import { readLines } from './read';

describe('loadDefinition', () => {
  it('passes on a failure to load, and tries again the next time', async () => {
    vi.resetModules();
    const fresh = await import('@/lib/words/definitions');
    vi.spyOn(globalThis, 'fetch').mockResolvedValueOnce(new Response('', { status: 404 }));
    await expect(fresh.loadDefinition('en', 'puppy')).rejects.toThrow('definitions.txt gave status 404');
    expect(await fresh.loadDefinition('en', 'puppy')).toBeDefined();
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
    ['women', 'woman', 'noun'],
    ['written', 'write', 'verb'],
  ])('points %s to %s', async (word, base, partOfSpeech) => {
    const { meaning } = await loadDefinition('en', base);
    expect(await loadDefinition('en', word)).toEqual({ partOfSpeech, meaning, base });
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

  it.each(['which', 'zzzzz', 'cat', 'elephants', ''])('has nothing for "%s"', async (word) => {
    expect(await loadDefinition('en', word)).toBeUndefined();
  });
});

describe.each(WORD_LENGTHS)('the definitions of %i letters', (length) => {
  const lines = readLines(length, 'definitions');

  it('cover 97% of the answers', () => {
    const defined = new Set(lines.map((line) => line.slice(0, length)));
    const answers = readLines(length, 'answers');
    expect(answers.filter((word) => defined.has(word)).length / answers.length).toBeGreaterThanOrEqual(0.97);
  });

  it('are short, with no example and no open bracket', () => {
    expect(lines.filter((line) => !/^[a-z]+\|[nvar]\|[^|"`]{3,80}(\|[a-z]+)?$/.test(line))).toEqual([]);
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
