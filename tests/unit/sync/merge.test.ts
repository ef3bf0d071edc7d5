import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { thinnedToResult, withoutUnknownFields } from '@/lib/sync/merge/daily-fields';
import { mergeDaily, mergeSetting, mergeTally } from '@/lib/sync/merge/rules';
import { mergeSnapshots as merge, changesFrom, entryCount, snapshotOf } from '@/lib/sync/merge/snapshot';
import { clashingGames, finishedDaily, snapshotsOf, tallyOf, unfinishedDaily } from './builders';

const DAY = '2026-12-20';
const snapshots = snapshotsOf(clashingGames);
const holds = (...property) => fc.assert(fc.property(...property), { numRuns: 3000 });

describe('the merge', () => {
  it('is commutative', () =>
    holds(snapshots, snapshots, (a, b) => void expect(merge(a, b)).toEqual(merge(b, a))));

  it('is associative', () =>
    holds(snapshots, snapshots, snapshots, (a, b, c) => {
      expect(merge(merge(a, b), c)).toEqual(merge(a, merge(b, c)));
    }));

  it('is idempotent, and finds no news in what it has merged', () =>
    holds(snapshots, snapshots, (a, b) => {
      expect(merge(a, structuredClone(a))).toEqual(a);
      expect(entryCount(changesFrom(merge(a, b), structuredClone(b)))).toBe(0);
    }));

  it('takes nothing absent as deleted, and loses nothing by merging only the news', () =>
    holds(snapshots, snapshots, (a, b) => {
      expect(merge(a, snapshotOf())).toEqual(a);
      expect(merge(a, changesFrom(a, b))).toEqual(merge(a, b));
    }));

  it('never mixes two different games', () =>
    holds(clashingGames, clashingGames, (a, other) => {
      fc.pre(a.date === other.date);
      expect([a, other].map(withoutUnknownFields)).toContainEqual(withoutUnknownFields(mergeDaily(a, other)));
    }));

  it('picks the same result whether or not the boards were thinned', () =>
    holds(clashingGames, clashingGames, (a, other) => {
      fc.pre(a.date === other.date);
      expect(mergeDaily(thinnedToResult(a), thinnedToResult(other))).toEqual(
        thinnedToResult(mergeDaily(a, other)),
      );
    }));
});

const endingAt = (time, tries = 4) => finishedDaily(DAY, tries, { endedAt: `${DAY}T${time}` });

it.each([
  ['a finished game over an unfinished one', mergeDaily, finishedDaily(DAY, 1), unfinishedDaily(DAY)],
  [
    'the loss that ended first over a later win',
    mergeDaily,
    endingAt('12:01:00+00:00', 0),
    endingAt('12:02:00+00:00', 1),
  ],
  [
    'the earlier instant, whatever the clocks read',
    mergeDaily,
    endingAt('20:00:00+09:00'),
    endingAt('12:00:00+00:00'),
  ],
  ['a board over its thinned copy', mergeDaily, finishedDaily(DAY), thinnedToResult(finishedDaily(DAY))],
  [
    'an earlier result over a later board',
    mergeDaily,
    thinnedToResult(endingAt('12:01:00+00:00')),
    endingAt('12:02:00+00:00'),
  ],
  [
    'the longer unfinished game',
    mergeDaily,
    unfinishedDaily(DAY, undefined, { difficulty: 'hard' }),
    unfinishedDaily(DAY, ['vivid']),
  ],
  [
    'the lowered difficulty',
    mergeDaily,
    unfinishedDaily(DAY, undefined, { difficulty: 'hard' }),
    unfinishedDaily(DAY, undefined, { difficulty: 'ultra' }),
  ],
  [
    'the tally with more games, though its clock is behind',
    mergeTally,
    tallyOf('aaaaaaaa', { losses: 2, lastPlayedAt: '2020-01-01T00:00:00+00:00' }),
    tallyOf('aaaaaaaa'),
  ],
  [
    'the latest change of a setting',
    mergeSetting,
    { value: 'dark', changedAt: 2 },
    { value: 'classic', changedAt: 1 },
  ],
])('prefers %s', (_, mergeOne, winner, loser) => {
  expect(mergeOne(winner, loser)).toBe(winner);
  expect(mergeOne(loser, winner)).toBe(winner);
});

it('pools the unknown fields of equal copies', () => {
  const [a, b] = [finishedDaily(DAY, 3, { mood: 'glad' }), finishedDaily(DAY, 3, { tag: 1 })];
  expect(mergeDaily(a, b)).toEqual(finishedDaily(DAY, 3, { mood: 'glad', tag: 1 }));
});
