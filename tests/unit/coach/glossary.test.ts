import { expect, test } from 'vitest';
import { parseLists } from '@/lib/coach/files';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { loadGlossary } from '@/lib/words/definitions';
import { readListFiles } from '@/scripts/coach-files';

test.each(LANGUAGE_CODES.filter((code) => code !== 'en'))(
  'in %s every answer has a gloss, and every other spelling is of a familiar word',
  async (language) => {
    const { answers, familiar } = parseLists(readListFiles(language, 5));
    const glossary = await loadGlossary(language);
    expect(answers.filter((word) => !glossary.get(word)?.[0].gloss)).toEqual([]);
    const withoutMeaning = [...glossary].filter(([, [{ gloss }]]) => !gloss).map(([word]) => word);
    expect(familiar).toEqual(expect.arrayContaining(withoutMeaning));
  },
);

test('a word that is never the answer has its accents too', async () => {
  expect((await loadGlossary('es')).get('abrio')).toEqual([{ spelling: 'abrió' }]);
});
