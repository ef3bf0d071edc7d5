import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowedWordsAfter, clueOf, createLexicon, hasWord, wordIndexOf } from '@/lib/coach/lexicon';
import { DIFFICULTIES } from '@/lib/game/difficulty';
import { WORD_LENGTHS } from '@/lib/game/language';
import { colours, isAllowed, wordOf } from './helpers';

const listOf = (length) => fc.uniqueArray(wordOf(length), { minLength: 35, maxLength: 70 });

test.each(WORD_LENGTHS)('at %i letters, clues are equal exactly when colours are', (length) => {
  return fc.assert(
    fc.property(listOf(length), fc.nat(34), (answers, guess) => {
      const lexicon = createLexicon({ answers, guesses: [] }, 'en');
      const clues = answers.map((_, answer) => clueOf(lexicon, guess, answer));
      const marks = answers.map((answer) => colours(answers[guess], answer));
      expect(clues.map((clue) => clues.indexOf(clue))).toEqual(marks.map((mark) => marks.indexOf(mark)));
    }),
  );
});

test.each(DIFFICULTIES)('%s allows the words that the rules allow', (difficulty) => {
  const lists = fc.constantFrom(...WORD_LENGTHS).chain(listOf);
  return fc.assert(
    fc.property(lists, fc.array(fc.nat(34), { maxLength: 3 }), (answers, guesses) => {
      const lexicon = createLexicon({ answers, guesses: [] }, 'en');
      const allowed = guesses.reduce(
        (set, guess) => allowedWordsAfter(lexicon, difficulty, set, guess, clueOf(lexicon, guess, 0)),
        lexicon.playable,
      );
      const earlier = guesses.map((guess) => answers[guess]);
      expect(answers.filter((_, word) => hasWord(allowed, word))).toEqual(
        answers.filter((word) => isAllowed(word, earlier, answers[0], difficulty)),
      );
    }),
  );
});

test('counts a word once, however often it is listed', () => {
  const lexicon = createLexicon({ answers: ['bake', 'cake', 'bake'], guesses: ['able', 'cake'] }, 'en');
  expect(lexicon).toMatchObject({ words: ['bake', 'cake', 'able'], answerCount: 2 });
});

test('names what is wrong with a list', () => {
  expect(() => createLexicon({ answers: [], guesses: ['able'] }, 'en')).toThrow('answers is empty');
  expect(() => createLexicon({ answers: ['able'], guesses: ['abler'] }, 'en')).toThrow(
    '"abler" does not have 4',
  );
  expect(() => createLexicon({ answers: ['café'], guesses: [] }, 'en')).toThrow('"café" has a character');
  expect(() => wordIndexOf(createLexicon({ answers: ['able'], guesses: [] }, 'en'), 'bake')).toThrow(
    '"bake" is not',
  );
});
