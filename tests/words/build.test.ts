import { describe, expect, it } from 'vitest';
import { shuffle } from '@/scripts/words/daily';
import { buildFiles, DAILY_FILE } from '@/scripts/words/files';
import { readLabels } from '@/scripts/words/labels';
import { listedIn, readLines } from '../unit/words/read';

describe('the build', () => {
  it('keeps an existing daily.txt, and its words accepted and defined, whatever the answers are', () => {
    const daily = 'zzzzz\naglet\ncrane\n';
    const files = buildFiles(daily);
    expect(files.get(DAILY_FILE)).toBe(daily);
    expect(files.get('words/en/5/guesses.txt')).toContain('\nzzzzz\n');
    expect(files.get('words/en/5/definitions.txt')).toContain('\naglet|n|');
    expect(files.get('words/en/5/answers.txt')).not.toMatch(/zzzzz|aglet/);
  });

  it('shuffles the same words into the same order, however they come', () => {
    const answers = readLines(5, 'answers');
    const shuffled = shuffle(answers);
    expect(shuffled).not.toEqual(answers);
    expect(shuffled.toSorted()).toEqual(answers);
    expect(shuffle(answers.toReversed())).toEqual(shuffled);
  });

  it('loses no word that is labelled as an answer to another label or a misspelling', () => {
    const added = [...readLabels('added-answers')];
    expect(listedIn('answers', added)).toEqual(added);
  });

  it.each([
    ['added-familiar', 'familiar'],
    ['added-lookalikes', 'lookalikes'],
    ['added-guesses', 'guesses'],
    ['unfamiliar', 'guesses'],
    ['excluded-lookalikes', 'guesses'],
  ])('finds every word of the labels %s in %s.txt', (labels, list) => {
    const labelled = [...readLabels(labels)];
    expect(listedIn(list, labelled)).toEqual(labelled);
  });
});
