// Each sentence of a review is checked against figures that are recounted here from the game's rules.
// Only skill, which needs a search, is taken from the coach.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseLists } from '@/lib/coach/files';
import { coachTasks } from '@/lib/coach/tasks';
import { mainLessonOf, ratingDetailText, reasonText } from '@/lib/coach/wording';
import { DIFFICULTIES } from '@/lib/game/difficulty';
import { readListFiles } from '@/scripts/coach-files';
import { colours, isAllowed, onShippedLists, shippedReview } from './helpers';

const lists = parseLists(readListFiles('en', 5));
const isFamiliar = (word) => lists.answers.includes(word) || lists.familiar.includes(word);

const copies = (word, letter) => word.split(letter).length - 1;
const share = (words, has) => words.filter(has).length / words.length;
const shareWith = (words, letter, count = 1) => share(words, (word) => copies(word, letter) >= count);
const fromEven = (fraction) => Math.abs(fraction - 0.5);
const groupsBy = (words, clue) => [...Map.groupBy(words, clue).values()];
const meanSize = (groups) => groups.reduce((sum, { length }) => sum + length ** 2, 0) / groups.flat().length;
const groupsAfter = (guess, words) => groupsBy(words, (word) => colours(guess, word));
const left = (guess, words) => meanSize(groupsAfter(guess, words));
const rounded = (mean) => (mean < 10 ? Math.round(10 * mean) / 10 : Math.round(mean));
/** The words left on average by a clue that tells which letters were found, but not where. */
const leftByLetters = (guess, words) =>
  meanSize(
    groupsBy(words, (word) => {
      const marks = colours(guess, word).split(',');
      return [...guess]
        .filter((_, place) => marks[place] !== 'absent')
        .toSorted()
        .join('');
    }),
  );

function expectFewerLeft({ guess, best, words }) {
  expect(left(best, words)).toBeLessThan(left(guess, words));
}

function expectSeldomInDoubt(words, letter, place) {
  expect(fromEven(share(words, (word) => word[place] === letter))).toBeGreaterThanOrEqual(0.299);
}

function expectInDoubt(letters, { best, words }) {
  for (const letter of letters) {
    expect(best).toContain(letter);
    expect(fromEven(shareWith(words, letter))).toBeLessThan(0.5);
  }
}

const REASONS = {
  'only-answer': ({ words, guess }) => expect(words).toEqual([guess]),
  best: ({ skill }) => expect(skill).toBe(100),
  'rare-and-better': (row) => REASONS['rare-and-equal'](row),
  'rare-and-equal'({ guess, best, skill }) {
    expect(skill).toBe(100);
    expect(isFamiliar(guess) || lists.isSensitive(guess)).toBe(false);
    expect(isFamiliar(best)).toBe(true);
  },
  withheld({ words, answer }) {
    expect(words).toEqual([answer]);
    expect(isFamiliar(answer)).toBe(false);
  },
  worse: ({ skill }) => expect(skill).toBeLessThan(100),
};

const FAULTS = {
  repeated: ({ earlier, guess }) => expect(earlier).toContain(guess),
  slight: ({ skill }) => expect(skill).toBeGreaterThanOrEqual(95),
  'ignored-clue'({ guess, words }, { violation: { rule, letter, position, count } }) {
    const obeys = {
      'keep-green': (word) => word[position] === letter,
      'wrong-place': (word) => word[position] !== letter,
      'use-letter': (word) => copies(word, letter) >= count,
      'too-many': (word) => copies(word, letter) === count,
    }[rule];
    expect(words.every(obeys)).toBe(true);
    expect(obeys(guess)).toBe(false);
  },
  'never-an-answer'({ guess, fits }) {
    expect(fits(guess)).toBe(true);
    expect(lists.answers).not.toContain(guess);
    expect(lists.isLookalike(guess) || lists.isSensitive(guess)).toBe(false);
  },
  'could-not-win'({ guess, fits, words }) {
    expect(words.length).toBeLessThanOrEqual(20);
    expect(fits(guess)).toBe(false);
  },
  'one-by-one'(row) {
    expect(row.words).toContain(row.guess);
    expect(row.words.length).toBeGreaterThan(2);
    expectFewerLeft(row);
  },
  double(row, { letters: [letter] }) {
    const second = row.guess.indexOf(letter, row.guess.indexOf(letter) + 1);
    expect(second).toBeGreaterThan(0);
    expect(shareWith(row.words, letter, 2)).toBeLessThanOrEqual(0.2);
    expectSeldomInDoubt(row.words, letter, second);
    expectFewerLeft(row);
  },
  'known-letters'(row, { letters }) {
    for (const letter of letters) {
      expect(shareWith(row.words, letter)).toBe(1);
      expectSeldomInDoubt(row.words, letter, row.guess.indexOf(letter));
    }
    expectFewerLeft(row);
  },
  'weak-letters'(row, { letters }) {
    const nearestToEven = Math.min(...[...row.best].map((letter) => fromEven(shareWith(row.words, letter))));
    for (const letter of letters) {
      expect(row.guess).toContain(letter);
      expect(fromEven(shareWith(row.words, letter))).toBeGreaterThan(nearestToEven + 1e-9);
    }
    expectFewerLeft(row);
  },
  places(row) {
    expect(leftByLetters(row.guess, row.words)).toBeLessThanOrEqual(leftByLetters(row.best, row.words));
    expectFewerLeft(row);
  },
  // The review begins with the coach's word, and blames nothing.
  unnamed: (row) => expect(reasonText(row, 'en').startsWith(row.best.toUpperCase())).toBe(true),
};

const ADVANTAGES = {
  'only-answer': ({ words, best }) => expect(words).toEqual([best]),
  'could-win'({ words, best, guess }) {
    expect(words).toContain(best);
    expect(words).not.toContain(guess);
  },
  // The coach's word must save more than the one guess that its own chance of winning saves.
  easier({ words, best, guess, skill, reason }) {
    const savedByWinning = Number(words.includes(best)) - Number(words.includes(guess));
    const saved =
      reason.figures?.kind === 'wins' ? Infinity : Math.round(((100 - skill) * words.length) / 100);
    expect(saved).toBeGreaterThan(savedByWinning);
  },
  'at-once'(row, { letters }) {
    expect(letters.length).toBeGreaterThan(1);
    expectInDoubt(letters, row);
  },
  letters(row, { letters, canWin }) {
    expectInDoubt(letters, row);
    for (const letter of letters) expect(row.guess).not.toContain(letter);
    if (canWin) expect(row.words).toContain(row.best);
    expectFewerLeft(row);
  },
  place(row, { letter, position }) {
    expect(row.best[position]).toBe(letter);
    expect(row.guess[position]).not.toBe(letter);
    expect(fromEven(share(row.words, (word) => word[position] === letter))).toBeLessThan(0.5);
    expectFewerLeft(row);
  },
};

const FIGURES = {
  left({ guess, best, words }, figures) {
    expect(figures.yours).toBe(rounded(left(guess, words)));
    expect(figures.best).toBe(rounded(left(best, words)));
    expect(figures.best).toBeLessThan(figures.yours);
  },
  wins({ guess, best, words, earlier }, figures) {
    expect(figures.best).toBeGreaterThan(figures.yours);
    // With one try left only the guess itself is found, and with two or more at least one word for each clue.
    for (const [word, wins] of [
      [guess, figures.yours],
      [best, figures.best],
    ]) {
      if (earlier.length === 5) expect(wins).toBe(Number(words.includes(word)));
      else if (earlier.length === 4) expect(wins).toBe(groupsAfter(word, words).length);
      else expect(wins).toBeGreaterThanOrEqual(groupsAfter(word, words).length);
    }
  },
  guesses({ skill }, figures) {
    expect(figures.best).toBeLessThan(figures.yours);
    // A point of skill is a hundredth of a guess, down to a skill of 0.
    expect(Math.abs(Math.max(0, 100 - 100 * (figures.yours - figures.best)) - skill)).toBeLessThan(1.6);
  },
};

/** Checks every sentence of a game's review, and returns the kinds that it met. */
async function checkReview(answer, guesses, difficulty = 'normal') {
  const review = await shippedReview(answer, guesses.join(' '), { difficulty });
  const met = [];
  const check = (checks, name, row, part) => {
    checks[part.kind](row, part);
    met.push(`${name} ${part.kind}`);
  };
  for (const [index, rating] of review.rows.entries()) {
    const earlier = guesses.slice(0, index);
    const fits = (word) => earlier.every((guess) => colours(guess, word) === colours(guess, answer));
    const words = [...new Set([...lists.answers, answer])].filter(fits);
    const { reason, guess } = rating;
    expect(rating.before).toBe(words.length);
    if (rating.isUnlisted) {
      expect(words).not.toContain(guess);
      expect(fits(guess)).toBe(true);
      // It was rated with or without itself among the answers, and the review shows no figures for it.
      if (reason.kind === 'worse') expect(reason.fault.kind).not.toBe('never-an-answer');
      continue;
    }
    const row = { ...rating, answer, earlier, fits, words };
    check(REASONS, 'reason', row, reason);
    if (reason.kind !== 'worse') continue;
    check(FAULTS, 'fault', row, reason.fault);
    if (reason.fault.kind === 'slight') continue;
    check(ADVANTAGES, 'advantage', row, reason.advantage);
    if (!reason.figures) continue;
    expect(reason.figures.total).toBe(words.length);
    check(FIGURES, 'figures', row, reason.figures);
  }
  checkLesson(review, answer);
  return met;
}

function checkLesson(review, answer) {
  const { title, advice } = mainLessonOf(review, answer, 'en');
  const skills = review.rows.map(({ skill }) => skill);
  const lowest = Math.min(...skills);
  const isWon = review.rows.at(-1).guess === answer;
  if (isWon && skills.length > 2 && Math.min(...skills.slice(1)) === 100)
    return expect(title).toBe('A flawless game');
  if (lowest === 100) return expect(title).toBe('No guess cost you anything');
  const index = skills.indexOf(lowest);
  const { guess, luck } = review.rows[index];
  expect(title).toBe(`Guess ${index + 1}, ${guess.toUpperCase()}, cost the most`);
  if (advice.includes('cost very little')) expect(lowest).toBeGreaterThanOrEqual(95);
  if (advice.includes('took some luck')) {
    expect(guess).toBe(answer);
    expect(luck).toBeGreaterThan(50);
  }
}

/** A player who mostly follows the clues, and now and then plays any word that the difficulty allows. */
const games = fc
  .record({
    answer: fc.constantFrom(...lists.answers),
    difficulty: fc.constantFrom(...DIFFICULTIES),
    picks: fc.array(fc.tuple(fc.nat(3), fc.nat(9999)), { minLength: 6, maxLength: 6 }),
  })
  .map(({ answer, difficulty, picks }) => {
    const guesses = [];
    for (const [habit, pick] of picks) {
      if (guesses.includes(answer)) break;
      const choices = habit < 2 ? lists.answers : [...lists.answers, ...lists.familiar];
      const rules = habit < 3 ? 'ultra' : difficulty;
      const start = pick % choices.length;
      const inTurn = [...choices.slice(start), ...choices.slice(0, start)];
      guesses.push(inTurn.find((word) => isAllowed(word, guesses, answer, rules)));
    }
    return [answer, guesses, difficulty];
  });

test('every sentence of a review is true of the words that were possible', () =>
  fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(games)), async (game) => void (await checkReview(...game))),
    { numRuns: Number(process.env.RUNS ?? 30) },
  ));

/** A game for each kind of sentence, since random games seldom reach some of them. */
const EXAMPLES = {
  'reason only-answer': ['urban', 'broad urban'],
  'reason best': ['triad', 'trace'],
  'reason rare-and-better': ['light', 'reast'],
  'reason rare-and-equal': ['knack', 'slack track unban'],
  'reason withheld': ['usury', 'usurp fuzzy'],
  'reason worse': ['kayak', 'kayak'],
  'fault repeated': ['kebab', 'bleak bleak'],
  'fault slight': ['light', 'crane'],
  'fault ignored-clue': ['light', 'crane stare'],
  'fault never-an-answer': ['bonus', 'crane moist ponds'],
  'fault could-not-win': ['greed', 'trace bleed'],
  'fault one-by-one': ['fully', 'boils jelly fully'],
  'fault double': ['light', 'mamma'],
  'fault known-letters': ['pious', 'ghost pious'],
  'fault weak-letters': ['light', 'adieu'],
  'fault places': ['rabbi', 'rapid rabbi'],
  'fault unnamed': ['light', 'raise'],
  'advantage only-answer': ['aback', 'black stack quack'],
  'advantage could-win': ['canoe', 'panel trout'],
  'advantage easier': ['twice', 'beret caste'],
  'advantage at-once': ['fully', 'boils jelly fully'],
  'advantage letters': ['light', 'adieu'],
  'advantage place': ['rabbi', 'rapid rabbi'],
  'figures left': ['light', 'adieu'],
  'figures wins': ['watch', 'batch fuzzy jiffy queue patch'],
  'figures guesses': ['light', 'arose'],
};

test.each(
  Object.entries({ reason: REASONS, fault: FAULTS, advantage: ADVANTAGES, figures: FIGURES }).flatMap(
    ([name, checks]) => Object.keys(checks).map((kind) => `${name} ${kind}`),
  ),
)('the %s is said, and is true', async (kind) => {
  const [answer, guesses] = EXAMPLES[kind];
  expect(await checkReview(answer, guesses.split(' '))).toContain(kind);
});

test.each(['raise', 'arise', 'arose'])(
  '%s leaves fewer words than TRACE, and is not said to tell less',
  async (word) => {
    const review = await shippedReview('light', word);
    expect(left(word, lists.answers)).toBeLessThan(left('trace', lists.answers));
    expect(reasonText(review.rows[0], 'en')).toBe(
      'TRACE would have left words that are easier to tell apart.',
    );
    expect(ratingDetailText(review.rows[0])).toMatch(/on average: 3\.39 with TRACE, 3\.4\d with your word/);
    expect(mainLessonOf(review, 'light', 'en').advice).toBe('The coach’s word was TRACE.');
  },
);

test('a letter in three of seven words is as telling as one in four of them', async () => {
  expect(await checkReview('skimp', ['atlas', 'guise', 'shiny'])).toContain('reason worse');
});

test('QUACK is not praised for its letters where it tries one of four words', async () => {
  const { rows } = await shippedReview('whack', 'slack track quack');
  expect(rows[1].remaining).toEqual(['aback', 'knack', 'quack', 'whack']);
  expect(reasonText(rows[2], 'en')).toMatch(/^Several words fitted, and trying them one by one is slow/);
});

test('a flawless game is called so, whatever its opener cost', async () => {
  const guesses = ['mamma'];
  while (guesses.at(-1) !== 'light')
    guesses.push(coachTasks.hint(...onShippedLists('light', guesses.join(' ')), 'guess').guess);
  const review = await shippedReview('light', guesses.join(' '));
  expect(review.rows[0].skill).toBeLessThan(50);
  expect(mainLessonOf(review, 'light', 'en').title).toBe('A flawless game');
});

test('a well-known word that may offend is neither called rare nor suggested', async () => {
  const lastTry = await shippedReview('witch', 'ditch hitch fuzzy fuzzy fuzzy bitch');
  expect(reasonText(lastTry.rows[5], 'en')).toBe('The coach found nothing better.');
});
