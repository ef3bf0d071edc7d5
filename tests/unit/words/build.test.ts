import { describe, expect, it } from 'vitest';
import { shuffle } from '@/scripts/words/daily';
import { buildFiles, DAILY_FILE } from '@/scripts/words/files';
import { shorten } from '@/scripts/words/gloss';
import { readLabels } from '@/scripts/words/labels';
import { listedIn, readLines, readPublic } from './read';

describe('the build', () => {
  it('reproduces the committed files', () => {
    const files = [...buildFiles(readPublic(DAILY_FILE))];
    expect(files.length).toBeGreaterThan(0);
    const stale = files.filter(([path, text]) => readPublic(path) !== text).map(([path]) => path);
    expect(stale, 'Run `npm run words`.').toEqual([]);
  });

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

describe('shortening a gloss', () => {
  it.each([
    ['keeps a short one', 'a young dog', 'a young dog'],
    ['takes the first statement', 'move fast; hurry along', 'move fast'],
    ['drops brackets', '(music) a short tune (often sung), played twice', 'a short tune, played twice'],
    [
      'cuts before an aside',
      'a small boat for use on rivers and lakes, especially one that is moved along with a single oar',
      'a small boat for use on rivers and lakes',
    ],
    [
      'cuts before a clause, but not after a hanging word',
      'a tall building on the coast that is used to warn the crews of passing ships of rocks and shallows',
      'a tall building on the coast',
    ],
    [
      'gives up rather than cut mid-phrase',
      'a long narrow strip of land between two much larger areas of land in the middle of a sea or ocean',
      undefined,
    ],
  ])('%s', (_, gloss, meaning) => {
    expect(shorten(gloss)).toBe(meaning);
  });
});
