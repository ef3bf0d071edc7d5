import { expect, it } from 'vitest';
import { buildLanguage, dailyFile } from '@/scripts/words/languages/files';
import { readLabels } from '@/scripts/words/languages/labels';
import { pickLists } from '@/scripts/words/languages/lists';
import { readVocabulary } from '@/scripts/words/languages/vocabulary';

it('keeps an existing daily.txt, whatever the answers are', () => {
  const daily = 'tache\ncoeur\n';
  expect(buildLanguage('fr', daily).get(dailyFile('fr'))).toBe(daily);
});

it('keeps a daily word accepted, and wants its meaning, though it is no answer', () => {
  const { guesses, answers } = pickLists(readVocabulary('fr'), readLabels('fr'), ['zzzzz']);
  expect(guesses).toContain('zzzzz');
  expect(answers).not.toContain('zzzzz');
  expect(() => buildLanguage('fr', 'zzzzz\n')).toThrow(/fr\/meanings.txt: add a line.* for zzzzz/);
});
