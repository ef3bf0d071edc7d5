import { expect, test } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { suggestionFor } from '@/lib/stats/suggestions';
import { summarise } from '@/lib/stats/summarise';
import { dailiesUpTo, finishedDaily } from '../../e2e/support/history';
import { TODAY } from '../../e2e/support/project';
import { boardsDaily } from '../../e2e/support/variants';

const suggested = (dailies, { tallies = [], today = TODAY } = {}) =>
  suggestionFor(summarise({ dailies, tallies }, { records: [] }, today), today);

/** All that is suggested during a first week, to a player who also has these games. */
const overAWeek = (others, tallies) =>
  new Set(
    [1, 2, 3, 4, 5, 6, 7].map((days) => suggested([...dailiesUpTo(TODAY, days), ...others], { tallies })),
  );

const boards = boardsDaily('boards-4', TODAY, ['tares']);
const late = finishedDaily('2026-03-01', 3, {
  startedAt: `${TODAY}T09:00:00Z`,
  endedAt: `${TODAY}T09:05:00Z`,
});
const german = { ...finishedDaily(TODAY, 3), language: 'de' };
const evasive = { id: 'one', kind: 'evasive', language: 'en', length: 5 };

test('a first week goes through every way to play', () => {
  expect(overAWeek([])).toEqual(new Set(['boards', 'evasive', 'archive', 'language']));
});

test('what the player has tried is not suggested', () => {
  expect(overAWeek([boards])).toEqual(new Set(['evasive', 'archive', 'language']));
  expect(overAWeek([late])).toEqual(new Set(['boards', 'evasive', 'language']));
  expect(overAWeek([german], [evasive])).toEqual(new Set(['boards', 'archive']));
  expect(overAWeek([boards, late, german], [evasive])).toEqual(new Set([undefined]));
});

test('nothing is suggested from the eighth day on, however few the games', () => {
  for (const daysAgo of [7, 30, 300])
    expect(suggested([finishedDaily(addDays(TODAY, -daysAgo), 3), finishedDaily(TODAY, 3)])).toBeUndefined();
});
