import { expect, test } from 'vitest';
import { resultsAsLines } from '@/lib/share/forms';
import { emojiGrid } from '@/lib/share/marks';
import { readChat } from '@/lib/import/chat';
import { resultInWords } from '@/lib/share/in-words';
import { shareHeadingOf } from '@/lib/share/wording';
import { boardsGrid } from '@/lib/text/boards';
import { finishedDaily } from '../../e2e/support/history';
import { boardsDaily, MISSES } from '../../e2e/support/variants';
import { chatOf, TODAY } from './samples';

const inSquares = (game) =>
  `${shareHeadingOf(game)}\n\n${emojiGrid(game, { correct: '🟪', present: '🟥', absent: '⬜' })}`;

test.each([
  ['squares of any theme', inSquares],
  ['words', resultInWords],
])('what Wordish shares in %s is read back for the friends’ table, and is no record', (_, share) => {
  const games = [
    finishedDaily(TODAY, 2, { difficulty: 'ultra' }),
    finishedDaily('2026-12-19', 5, { difficulty: 'hard' }),
    finishedDaily('2026-12-18', 0),
    finishedDaily('2026-12-17', 1, {
      startedAt: `${TODAY}T09:00:00+00:00`,
      endedAt: `${TODAY}T09:01:00+00:00`,
    }),
    finishedDaily('2026-12-16', 1, { kind: 'practice' }),
  ];
  const { people, tables } = readChat(chatOf(...games.map((game) => ['Al', share(game)])), TODAY);
  expect(people).toEqual([]);
  expect(tables[0].standings.week).toEqual([
    { name: 'Al', played: 3, winRate: 67, averageGuesses: 3.5, maxStreak: 2, daysWon: 0 },
  ]);
});

test('a player’s own remark in brackets does not make a game late', () => {
  const share = inSquares(finishedDaily(TODAY, 6)).replace('\n', ' (phew)\n');
  expect(readChat(chatOf(['Al', share]), TODAY).tables[0].standings.week).toMatchObject([{ played: 1 }]);
});

test('several boards and a whole day go to a table for each game and language', () => {
  const four = boardsDaily('boards-4', TODAY, ['tares', 0, 1, 'loins', 2, 3]);
  const lost = boardsDaily('boards-8', TODAY, [1, ...MISSES.slice(0, 12)]);
  const slower = boardsDaily('boards-4', TODAY, [...MISSES.slice(0, 5), 0, 1, 2, 3]);
  const onBoards = (game) =>
    `${shareHeadingOf(game)}\n\n${boardsGrid(game, { correct: '🟦', absent: '⬜' })}`;
  const day = resultsAsLines([
    finishedDaily(TODAY, 3),
    finishedDaily(TODAY, 5, { language: 'de' }),
    four,
    lost,
  ]);
  const chat = chatOf(
    ['Al', day],
    ['Bo', onBoards(slower)],
    ['Bo', onBoards(lost)],
    ['Cy', onBoards(four).replace('6/9', '5/9')],
  );
  const rowsOf = ({ all }) => all.map((row) => [row.name, row.averageGuesses, row.daysWon]);
  expect(
    Object.fromEntries(
      readChat(chat, TODAY).tables.map(({ game, standings }) => [game.id, rowsOf(standings)]),
    ),
  ).toEqual({
    Wordish: [['Al', 3, 0]],
    'Wordish:de': [['Al', 5, 0]],
    'Wordish ×4': [
      ['Al', 6, 1],
      ['Bo', 9, 0],
    ],
    'Wordish ×8': [
      ['Al', undefined, 0],
      ['Bo', undefined, 0],
    ],
  });
});
