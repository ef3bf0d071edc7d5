import { describe, expect, it } from 'vitest';
import { checkWrittenMeanings } from '@/scripts/words/definitions';
import { parseWrittenMeanings, refuseUnused } from '@/scripts/words/written-meanings';

const parse = (...lines) => parseWrittenMeanings(lines, new Set(['cashier']));

describe('written meanings', () => {
  it('are read by word, up to 70 characters', () => {
    const longest = 'x'.repeat(70);
    expect([...parse('into prep to the inside of', `wrist n ${longest}`)]).toEqual([
      ['into', { part: 'prep', meaning: 'to the inside of' }],
      ['wrist', { part: 'n', meaning: longest }],
    ]);
  });

  it.each([
    [['cashier n a person at a till'], '"cashier" is also in senses.txt'],
    [[`wrist n ${'x'.repeat(71)}`], '"wrist" has a meaning of 71 characters'],
    [['wrist n a joint|hand'], '"wrist" has a |'],
    [['wrist n a joint', 'wrist n a hinge'], '"wrist" is listed twice'],
    [['wrist noun a joint'], '"wrist" has the unknown part of speech "noun"'],
    [['wrist n'], '"wrist" has no meaning'],
  ])('refuse %j', (lines, message) => {
    expect(() => parse(...lines)).toThrow(message);
  });

  it('refuse a word that is not defined at all', () => {
    expect(() => refuseUnused(['wrist', 'wirst'], new Set(['wrist']))).toThrow('"wirst" is not an answer');
    expect(() => checkWrittenMeanings([])).toThrow('is not an answer');
  });
});
