import { expect, it } from 'vitest';
import { buildLanguage, dailyFile } from '@/scripts/words/languages/files';

it('keeps an existing daily.txt, and its words accepted, whatever the answers are', () => {
  const daily = 'zzzzz\ncoeur\n';
  const files = buildLanguage('fr', daily);
  expect(files.get(dailyFile('fr'))).toBe(daily);
  expect(files.get('words/fr/5/guesses.txt')).toContain('\nzzzzz\n');
  expect(files.get('words/fr/5/answers.txt')).not.toContain('zzzzz');
  expect(files.get('words/fr/5/spellings.txt')).toContain('\ncoeur|cœur\n');
});
