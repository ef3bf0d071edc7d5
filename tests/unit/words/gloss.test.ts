import { describe, expect, it } from 'vitest';
import { shorten } from '@/scripts/words/gloss';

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
