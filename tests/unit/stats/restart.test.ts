import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { momentOf } from '@/lib/game/calendar';
import { restartInForce, withRestartsNoted, withRestartsUndone } from '@/lib/stats/restart';
import { emptyTally, withResult } from '@/lib/game/tally';
import { dailiesUpTo, finishedDaily, unfinishedDaily } from '../../e2e/support/history';
import { tallyOf } from '../../e2e/support/long-history';
import { dailyStats, practiceStats, restartOver } from '../figures';
import { practicePuzzle } from '../puzzles';

const TODAY = '2026-12-20';
const at = (time) => `${TODAY}T${time}+00:00`;
const timeOf = (time) => Date.parse(at(time));
const restartAt = (time, dailies = [], tallies = []) =>
  restartInForce(restartOver([], { dailies, tallies }, timeOf(time)), TODAY);

describe('the daily figures after a restart', () => {
  const before = dailiesUpTo('2026-12-19', 30);

  test('are zero, and today counts if it ends afterwards', () => {
    const restart = restartAt('12:02:00', [...before, unfinishedDaily(TODAY)]);
    expect(dailyStats(before, TODAY, restart)).toEqual(dailyStats([], TODAY));
    expect(dailyStats([...before, finishedDaily(TODAY)], TODAY, restart)).toEqual(
      dailyStats([finishedDaily(TODAY)], TODAY),
    );
  });

  test.each(['12:04:00', '12:03:00'])(
    'leave out a game that was over at %s, whatever its own clock said',
    (time) => {
      const games = [...before, finishedDaily(TODAY)];
      expect(dailyStats(games, TODAY, restartAt(time, games)).played).toBe(0);
    },
  );

  test('count the games that the browser did not have, even between those that it had', () => {
    const had = before.filter((_, index) => index % 3 === 0);
    expect(dailyStats(before, TODAY, restartAt('12:00:00', had)).played).toBe(20);
  });

  test('leave out what either of two browsers’ restarts hides', () => {
    const entries = [before.slice(0, 10), before.slice(5, 12)].flatMap((dailies, index) =>
      restartOver([], { dailies }, timeOf('12:00:00'), `browser${index}`),
    );
    expect(dailyStats(before, TODAY, restartInForce(entries, TODAY)).played).toBe(18);
  });

  test('count a game that ends within the same second', () => {
    expect(dailyStats([finishedDaily(TODAY)], TODAY, restartAt('12:04:00', before)).played).toBe(1);
  });
});

test('a restart dated by a clock that was ahead is not in force', () => {
  const history = { dailies: [finishedDaily(TODAY)] };
  const entries = restartOver(
    restartOver([], history, timeOf('12:00:00')),
    history,
    Date.parse('2027-12-20'),
  );
  expect(restartInForce(entries, TODAY).entries).toEqual([entries[0]]);
});

test('a restart over ten years of weekdays takes a third of an item of browser sync', () => {
  const dailies = dailiesUpTo(TODAY, 3653).filter((_, index) => index % 7 < 5);
  expect(JSON.stringify(restartOver([], { dailies }, 0)).length).toBeLessThan(8192 / 3);
});

test('practice counts as if only the games since the restart had been played, through any undo', () => {
  const games = fc.record({ browser: fc.constantFrom('a', 'b'), tries: fc.nat(6), hinted: fc.boolean() });
  const events = fc.array(fc.oneof({ weight: 8, arbitrary: games }, fc.constantFrom('restart', 'undo')), {
    maxLength: 60,
    size: 'max',
  });
  const play = (tallies, { browser, tries, hinted, now }, restarts = []) => {
    const before = tallies[browser] ?? emptyTally(browser, practicePuzzle(5), 6, now);
    const raised = withResult(before, { won: tries > 0, guessCount: tries || 6 }, hinted, now);
    return { ...tallies, [browser]: withRestartsNoted(before, raised, restarts) };
  };

  const property = fc.property(events, (script) => {
    let tallies = {};
    let restarts = [];
    const played = [];
    script.forEach((event, minute) => {
      const now = momentOf(new Date(Date.parse(at('12:00:00')) + minute * 60_000), 0);
      if (event === 'undo')
        restarts = withRestartsUndone(restarts, [restartInForce(restarts, TODAY)?.id], Date.parse(now));
      else if (event === 'restart')
        restarts = restartOver(restarts, { tallies: Object.values(tallies) }, Date.parse(now));
      else tallies = play(tallies, played[played.push({ ...event, now }) - 1], restarts);

      const restart = restartInForce(restarts, TODAY);
      const since = played
        .filter((game) => Date.parse(game.now) / 1000 > (restart?.at ?? 0))
        .reduce((all, game) => play(all, game), {});
      expect(practiceStats(Object.values(tallies), Infinity, restart)).toEqual(
        practiceStats(Object.values(since)),
      );
    });
  });
  return fc.assert(property, { numRuns: 300 });
});

test('practice in a browser that knows nothing of the restart counts from it too', () => {
  const tally = tallyOf('aaaaaaaa');
  const raised = withResult(tally, { won: true, guessCount: 2 }, false, at('13:00:00'));
  expect(practiceStats([raised], Infinity, restartAt('12:00:00', [], [tally]))).toMatchObject({
    ...{ played: 1, winRate: 100, currentStreak: 1, maxStreak: 1 },
    distribution: [0, 1, 0, 0, 0, 0],
  });
});
