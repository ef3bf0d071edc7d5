import { describe, expect, test } from 'vitest';
import { hasWord, wordIndexOf } from '@/lib/coach/lexicon';
import { openerCost, readOpener } from '@/lib/coach/openers';
import { Solver } from '@/lib/coach/solver';
import { DIFFICULTIES } from '@/lib/game/difficulty';
import { LANGUAGE_CODES, lengthsIn } from '@/lib/game/language';
import { hashOfLists, readCoachFiles } from '@/scripts/coach-files';
import { shippedLexicon } from './helpers';

const STALE = 'The opener data is stale: run `npm run openers`';

describe.each(LANGUAGE_CODES)('%s', (language) => {
  test.each(lengthsIn(language))('the openers of %i letters fit the lists and the solver', (length) => {
    const files = readCoachFiles(language, length);
    expect(JSON.parse(files.openers)[length].lists, STALE).toBe(hashOfLists(files));
    const lexicon = shippedLexicon(length, language);
    for (const difficulty of DIFFICULTIES) {
      const { word, cost, others } = readOpener(files.openers, length, difficulty);
      const opener = wordIndexOf(lexicon, word);
      expect([word, ...others].map((one) => hasWord(lexicon.playable, wordIndexOf(lexicon, one)))).toEqual(
        Array(4).fill(true),
      );
      expect(cost, STALE).toBe(openerCost(new Solver(lexicon, difficulty), opener));
    }
  });
});

test('a missing opener is named', () => {
  expect(() => readOpener('{}', 6, 'hard')).toThrow('no opener for 6 letters at hard difficulty');
});
