import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { guessesInCost, lossesInCost } from '@/lib/coach/cost';
import { createLexicon, wordIndexOf } from '@/lib/coach/lexicon';
import { startPosition } from '@/lib/coach/position';
import { Ranker } from '@/lib/coach/ranker';
import { Search } from '@/lib/coach/search';
import { Shortlist } from '@/lib/coach/shortlist';
import { Solver } from '@/lib/coach/solver';
import { DIFFICULTIES } from '@/lib/game/difficulty';
import { exhaustiveCost, isAllowed, LISTS, wordOf, words, shippedLexicon } from './helpers';

const everything = { rootWidth: Infinity, width: Infinity, rescue: 1, breadth: Infinity };
const UNLIMITED = { efforts: [everything], work: Infinity };

// Rhyming answers need deep searches, and sometimes cannot all be found in time.
const rhyme = fc
  .tuple(wordOf(1, 'bcdfghjk'), fc.constantFrom('ill', 'ilk', 'all'))
  .map((parts) => parts.join(''));
const other = wordOf(4, 'abcdfgil');
const smallLists = (answers, guesses) =>
  fc.record({
    answers: fc.uniqueArray(fc.oneof(rhyme, rhyme, rhyme, other), {
      minLength: answers - 4,
      maxLength: answers,
    }),
    guesses: fc.array(other, { maxLength: guesses }),
  });

const RHYMES = {
  answers: words(
    'bill dill fill gill hill kill mill pill sill till will ball call fall gall hall mall tall wall bell ' +
      'cell fell sell tell well yell bull dull full gull hull pull doll poll roll toll milk silk talk walk',
  ),
  guesses: words('bath dump fogs whip'),
};

describe.each(DIFFICULTIES)('%s', (difficulty) => {
  test.each([
    ['the settings of the product', undefined, smallLists(9, 3)],
    ['no limits', UNLIMITED, smallLists(14, 6)],
  ])('matches exhaustive search with %s', (_, settings, lists) => {
    return fc.assert(
      fc.property(lists, fc.integer({ min: 1, max: 5 }), (lists, tries) => {
        const lexicon = createLexicon(lists, 'en');
        const solver = new Solver(lexicon, difficulty, settings);
        const position = { ...startPosition(lexicon), tries };
        const { guess, cost } = solver.advise(position);
        expect(cost).toBe(exhaustiveCost(lists.answers, lexicon.words, difficulty, tries));
        expect(solver.costOf(position, guess, everything)).toBe(cost);
      }),
      { numRuns: 60 },
    );
  });

  test.each([3, 4])('matches exhaustive search on forty words that rhyme, with %i tries', (tries) => {
    const lexicon = createLexicon(RHYMES, 'en');
    const solver = new Solver(lexicon, difficulty, UNLIMITED);
    expect(solver.advise({ ...startPosition(lexicon), tries }).cost).toBe(
      exhaustiveCost(RHYMES.answers, lexicon.words, difficulty, tries),
    );
  });

  test('plays the games that its cost promises', () => {
    return fc.assert(
      fc.property(smallLists(20, 6), (lists) => {
        const solver = new Solver(createLexicon(lists, 'en'), difficulty, UNLIMITED);
        const { guess, cost } = solver.advise(startPosition(solver.lexicon));
        const counts = lists.answers.map((_, answer) => solver.play(guess, answer).length);
        expect(counts.reduce((sum, count) => sum + Math.min(count, 6), 0)).toBe(guessesInCost(cost));
        expect(counts.filter((count) => count > 6)).toHaveLength(lossesInCost(cost));
      }),
      { numRuns: 30 },
    );
  });

  test('keeps to the rules on the shipped lists', () => {
    const lexicon = shippedLexicon(5);
    const solver = new Solver(lexicon, difficulty);
    for (let answer = 0; answer < lexicon.answerCount; answer += 7) {
      const game = solver.play(wordIndexOf(lexicon, 'slate'), answer).map((guess) => lexicon.words[guess]);
      const isFair = (guess, row) => isAllowed(guess, game.slice(0, row), lexicon.words[answer], difficulty);
      expect(game.filter(isFair)).toEqual(game);
      expect(game.at(-1)).toBe(lexicon.words[answer]);
    }
  });
});

test('a search that a bound cut short does not mislead the next', () => {
  const lexicon = createLexicon(RHYMES, 'en');
  const newSearch = () => new Search(lexicon, 'normal', new Ranker(lexicon), everything);
  const cost = newSearch().costOfGuess(startPosition(lexicon), 0);
  const search = newSearch();
  for (let bound = 100; bound <= guessesInCost(cost); bound++) {
    expect(search.costOfGuess(startPosition(lexicon), 0, bound)).toBeGreaterThanOrEqual(bound);
  }
  expect(search.costOfGuess(startPosition(lexicon), 0)).toBe(cost);
});

function advised(lists, tries) {
  const lexicon = createLexicon(lists, 'en');
  return lexicon.words[new Solver(lexicon, 'normal').advise({ ...startPosition(lexicon), tries }).guess];
}

test('gives up the chance of a quick win to be sure of one in time', () => {
  const lists = { answers: words('batch latch match'), guesses: ['blimp'] };
  expect([3, 2, 1].map((tries) => advised(lists, tries))).toEqual(['batch', 'blimp', 'batch']);
});

test('passes over a barred word, however good', () => {
  const lists = { answers: words('batch latch match patch'), guesses: words('blimp clamp') };
  expect(advised(lists, 6)).toBe('blimp');
  expect(advised({ ...lists, barred: ['blimp'] }, 6)).toBe('clamp');
  expect(advised({ ...lists, barred: words('blimp clamp batch') }, 6)).toBe('latch');
  expect(advised({ ...lists, barred: ['batch'] }, 1)).toBe('latch');
});

test('falls back on its first effort when the work runs out', () => {
  const lexicon = shippedLexicon(4);
  const light = { rootWidth: 1, width: 1, rescue: 1, breadth: 50 };
  const solver = new Solver(lexicon, 'normal', { efforts: [light, everything], work: 20_000_000 });
  expect(solver.advise(startPosition(lexicon)).effort).toBe(light);
  expect(solver.ranker.work).toBeGreaterThan(20_000_000);
  expect(solver.ranker.work).toBeLessThan(21_000_000);
});

test('the shortlist holds the allowed words that test the most letters in doubt', () => {
  const lexicon = createLexicon({ ...LISTS, barred: ['whelp'] }, 'en');
  const shortlist = new Shortlist(lexicon);
  const answers = words('batch latch match patch watch').map((word) => wordIndexOf(lexicon, word));
  const count = shortlist.fill(answers, lexicon.playable, 2);
  expect([...shortlist.words.subarray(0, count)].map((word) => lexicon.words[word])).toEqual([
    'blimp',
    'clamp',
  ]);
});
