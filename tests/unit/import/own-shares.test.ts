import { expect, test } from 'vitest';
import { emojiGrid } from '@/lib/share/marks';
import { readChat } from '@/lib/import/chat';
import { resultInWords } from '@/lib/share/in-words';
import { headingOf } from '@/lib/share/wording';
import { finishedDaily } from '../../e2e/support/history';
import { chatOf, TODAY } from './samples';

const inSquares = (game) =>
  `${headingOf(game)}\n\n${emojiGrid(game, { correct: '🟪', present: '🟥', absent: '⬜' })}`;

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
  const { offers, standings } = readChat(chatOf(...games.map((game) => ['Al', share(game)])), TODAY);
  expect([offers, standings.Wordish.week]).toEqual([
    [],
    [{ name: 'Al', played: 3, winRate: 67, averageGuesses: 3.5, maxStreak: 2, daysWon: 0 }],
  ]);
});

test('a player’s own remark in brackets does not make a game late', () => {
  const share = inSquares(finishedDaily(TODAY, 6)).replace('\n', ' (phew)\n');
  expect(readChat(chatOf(['Al', share]), TODAY).standings.Wordish.week).toMatchObject([{ played: 1 }]);
});
