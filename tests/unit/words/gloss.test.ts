import { describe, expect, it } from 'vitest';
import { shorten } from '@/scripts/words/gloss';
import { cleanGloss } from '@/scripts/words/wikdict/gloss';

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

describe('cleaning a gloss of WikDict', () => {
  it.each([
    ['de', 'Medizin: Methode gegenüber Patienten', 'Methode gegenüber Patienten'],
    ['fr', '(Zoologie) Petit [[mammifère]] rongeur.', 'petit mammifère rongeur'],
    ['pl', 'zool. Canis lupus, drapieżny ssak leśny', 'drapieżny ssak leśny'],
    ['nl', '2. een meubel met poten; een dis', 'een meubel met poten'],
    [
      'de',
      'ein Möbelstück mit vier Beinen, auf dem eine einzelne Person bequem sitzen und ruhen kann',
      'ein Möbelstück mit vier Beinen',
    ],
    ['pt', '(termo de gramática)', undefined],
    ['fr', 'Pluriel de cheval', undefined],
    ['de', 'weiblicher Vorname', undefined],
    ['de', 'abwertend: dummer Mensch', undefined],
  ])('%s: %s', (code, gloss, meaning) => {
    expect(cleanGloss(code, gloss)).toBe(meaning);
  });
});
