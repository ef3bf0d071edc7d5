import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridOf } from '@/components/layouts/grid';
import { boardsAfter, keyClues } from '@/lib/game/boards';
import { multiBoardAnswersOn } from '@/lib/game/boards-schedule';
import { addDays } from '@/lib/game/calendar';
import { findRuleViolation } from '@/lib/game/game';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { dailyWord } from '@/lib/game/schedule';
import { BOARDS_KINDS, BOARDS_RULES } from '@/lib/game/rules';
import { modeOf } from '@/lib/modes';
import { shareHeadingOf } from '@/lib/share/wording';
import { wordList } from '../../e2e/support/project';
import { boardsDaily, MISSES } from '../../e2e/support/variants';
import { dailyStats } from '../figures';

const TODAY = '2026-12-20';

test('a day’s 14 words all differ, and hold no classic word of that day or the next 30', () => {
  const days = fc.integer({ min: -400, max: 20_000 }).map((days) => addDays(TODAY, days));
  return fc.assert(
    fc.property(fc.constantFrom(...LANGUAGE_CODES), days, (language, day) => {
      const schedule = wordList('daily', 5, language);
      const sizes = BOARDS_KINDS.map((kind) => multiBoardAnswersOn(kind, day, schedule));
      const classic = Array.from({ length: 31 }, (_, later) => dailyWord(addDays(day, later), schedule));
      expect(sizes.map((words) => words.length)).toEqual([2, 4, 8]);
      expect(new Set([...sizes.flat(), ...classic]).size).toBe(14 + 31);
    }),
    { numRuns: 300 },
  );
});

test('a solved board takes no more guesses, and drops out of the keys', () => {
  const boards = boardsAfter(['crane', 'plate', 'moist'], ['plate', 'react', 'bulky']);
  expect(boards.map(({ guesses, isSolved }) => [guesses.length, isSolved])).toEqual([
    [2, true],
    [3, false],
    [3, false],
  ]);
  expect(keyClues(boards)).toMatchObject({
    a: ['solved', 'correct', 'absent'],
    l: ['solved', 'absent', 'present'],
  });
});

test.each([
  ['one that goes on though it cannot be won', MISSES.slice(0, 8), {}, undefined],
  ['one that ended early', MISSES.slice(0, 8), { endedAt: `${TODAY}T13:00:00+00:00` }, 'bad-ending'],
  ['a guess after the last word', [0, 1, 2, 3, 'tares'], {}, 'guess-after-win'],
  ['a word twice', ['tares'], { answer: 'crane crane plate moist' }, 'bad-word'],
  ['no words', ['tares'], { answer: '' }, 'bad-word'],
  [
    'a win in three',
    [0, 1, 2, 3],
    { answer: '', guesses: [], result: { won: true, guessCount: 3 } },
    'bad-ending',
  ],
])('of four boards, %s', (_, played, changes, impossibility) => {
  expect(findRuleViolation(boardsDaily('boards-4', TODAY, played, changes), BOARDS_RULES['boards-4'])).toBe(
    impossibility,
  );
});

test('wins past the sixth guess count, and the share is a few short lines', () => {
  const won = boardsDaily('boards-8', TODAY, [...MISSES.slice(0, 5), 7, 6, 5, 4, 3, 2, 1, 0]);
  const lost = boardsDaily('boards-8', '2026-12-19', [1, ...MISSES.slice(0, 12)]);
  expect(dailyStats([won, lost], TODAY, undefined, [], BOARDS_RULES['boards-8'])).toMatchObject({
    played: 2,
    currentStreak: 1,
    averageGuesses: 13,
  });
  const shared = (game) =>
    `${shareHeadingOf(game)}\n${modeOf(game).sharedGrid(game, { correct: '🟩', absent: '⬛' })}`;
  expect([won, lost].map(shared)).toEqual([
    'Wordish ×8 #354 13/13\n🟩13 🟩12 🟩11 🟩10\n🟩9 🟩8 🟩7 🟩6',
    'Wordish ×8 #353 X/13\n⬛X 🟩1 ⬛X ⬛X\n⬛X ⬛X ⬛X ⬛X',
  ]);
});

test('in any room the boards fit its width, and its height unless they scroll', () => {
  const rooms = fc.record({
    width: fc.integer({ min: 220, max: 1800 }),
    height: fc.integer({ min: 70, max: 900 }),
  });
  return fc.assert(
    fc.property(fc.constantFrom(...Object.values(BOARDS_RULES)), rooms, ({ boards, rows }, room) => {
      const span = (count, size, gap) => count * (size + gap) - gap;
      const last = gridOf(boards, { all: rows, inUse: rows }, room);
      for (let inUse = 1; inUse <= rows; inUse++) {
        const layout = gridOf(boards, { all: rows, inUse }, room);
        const { columns, tileWidth, tileHeight, spareHeight, tileGap, cardPadding, cardGap, scrolls } =
          layout;
        const cards = (count, inside) => span(count, inside + 2 * cardPadding, cardGap);
        const height = span(inUse, tileHeight, tileGap) + (rows - inUse) * (spareHeight + tileGap);
        expect(cards(columns, span(5, tileWidth, tileGap))).toBeLessThan(room.width + 0.01);
        if (!scrolls) expect(cards(boards / columns, height)).toBeLessThan(room.height + 0.01);
        expect(layout.fontSize).toBeGreaterThan(11);
        // No board moves during a game, and rows to come never take room from those in use.
        expect({ columns, tileWidth, scrolls }).toEqual({
          columns: last.columns,
          tileWidth: last.tileWidth,
          scrolls: last.scrolls,
        });
        expect(tileHeight + 0.01).toBeGreaterThan(Math.max(last.tileHeight, spareHeight));
      }
    }),
  );
});

test('in the popup, four boards keep their tiles square while half the rows are to come', () => {
  const { tileWidth, tileHeight } = gridOf(4, { all: 9, inUse: 4 }, { width: 340, height: 338 });
  expect(tileHeight).toBe(tileWidth);
});
