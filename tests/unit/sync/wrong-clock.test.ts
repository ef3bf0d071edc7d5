import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { removalOf } from '@/lib/game/removal';
import { playGuess } from '@/lib/moves/guess';
import { withSettingValues, saveSettings } from '@/lib/storage/settings';
import { removeGames, saveMerged } from '@/lib/sync/merge/save';
import { writeBackup } from '@/lib/sync/backup/document';
import { exportBackup, importBackup } from '@/lib/sync/backup/file';
import { importedText } from '@/lib/sync/backup/wording';
import { readLocalSnapshot } from '@/lib/sync/merge/local';
import { reconcile } from '@/lib/sync/merge/reconcile';
import { snapshotOf, mergeSnapshots } from '@/lib/sync/merge/snapshot';
import { dailyPuzzle } from '../puzzles';
import { dailiesUpTo, finishedDaily, stored, storeGames, tallyOf, unfinishedDaily } from './builders';
import { dailyStats, practiceStats } from '../figures';

const [TODAY, NEXT_YEAR, KEY] = ['2026-12-20', '2027-12-20', 'daily:en:2027-12-20'];
const [NOW, DAY, YEAR] = [Date.parse(`${TODAY}T12:00:00Z`), 86_400_000, 365 * 86_400_000];
const lost = finishedDaily(NEXT_YEAR, 0);
const importing = (parts) => importBackup(new Blob([writeBackup(snapshotOf(parts), new Date(NOW))]));

it('games more than two days ahead stay out of the figures', () => {
  const month = dailiesUpTo(TODAY, 30);
  expect(dailyStats([...month, lost, finishedDaily('2026-12-23')], TODAY)).toEqual(dailyStats(month, TODAY));
  expect(dailyStats([...month, finishedDaily('2026-12-22')], TODAY).played).toBe(31);
});

it('a practice loss stamped in the future counts, but does not decide the streak', () => {
  const visit = tallyOf('bbbbbbbb', { streak: 0, lastWin: 0, lastPlayedAt: `${NEXT_YEAR}T12:00:00+00:00` });
  expect(practiceStats([tallyOf('aaaaaaaa'), visit], NOW)).toMatchObject({
    played: 14,
    currentStreak: 2,
    latestWin: 3,
  });
  // With today's clock far behind, all are in the future.
  expect(practiceStats([tallyOf('aaaaaaaa'), visit], 0).currentStreak).toBe(0);
});

describe('a removed game', () => {
  it('does not come back from an old backup, and goes wherever the removal arrives', async () => {
    await storeGames(lost);
    await removeGames([removalOf(lost)]);
    await importing({ dailies: [lost] });
    expect(await stored(KEY)).toBeUndefined();

    const { file } = await exportBackup();
    await fakeBrowser.storage.local.clear();
    await storeGames(lost);
    expect(importedText((await importBackup(file)).counts)).toContain('Removed 1 daily');
    expect(await stored(KEY)).toBeUndefined();
  });

  it('stays removed if it was played on elsewhere', async () => {
    await removeGames([removalOf(unfinishedDaily(NEXT_YEAR))]);
    await importing({ dailies: [lost] });
    expect(await stored(KEY)).toBeUndefined();
  });

  it('leaves its day to be played, even in the very second that it was begun', async () => {
    vi.useFakeTimers({ now: Date.parse(lost.startedAt), toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    await removeGames([removalOf(lost)]);
    await playGuess({ puzzle: dailyPuzzle(NEXT_YEAR), seen: undefined, word: 'crane', difficulty: 'normal' });
    await importing({ dailies: [lost] });
    expect((await stored(KEY)).guesses).toEqual(['crane']);
  });

  it('that outlived its removal goes at the next merge', async () => {
    await removeGames([removalOf(lost)]);
    await storeGames(lost);
    await importing({});
    expect(await stored(KEY)).toBeUndefined();
  });
});

describe('a setting stamped in the future', () => {
  const choose = (theme, time, before = {}) => withSettingValues(before, { theme }, time);
  const meet = (ours, theirs, now = NOW) =>
    Object.fromEntries(
      reconcile(snapshotOf({ settings: ours }), snapshotOf({ settings: theirs }), now).merged.settings,
    );
  const winners = (a, b) => [meet(a, b), meet(b, a)].map(({ theme }) => theme.value);
  const before = choose('classic', NOW - 9 * DAY);
  const visit = choose('dark', NOW + YEAR, before);

  it('loses to a later choice that had not heard of it', () => {
    const later = choose('light', NOW, before);
    const byRelease = { theme: { value: 'dark', changedAt: NOW + YEAR } };
    for (const ahead of [visit, choose('dark', NOW + YEAR + 1000, visit), byRelease])
      expect(winners(ahead, later)).toEqual(['light', 'light']);
  });

  it('beats the choice that it replaced, since today’s clock may be the wrong one', () => {
    expect(winners(visit, before)).toEqual(['dark', 'dark']);
  });

  it('leaves later choices to be ranked by when they were made', () => {
    const twice = choose('dark', NOW - 2000, choose('light', NOW - 3000, visit));
    expect(winners(twice, choose('system', NOW - 1000, visit))).toEqual(['system', 'system']);
    expect(winners(twice, choose('system', NOW - 1000, before))).toEqual(['system', 'system']);
    expect(winners(twice, choose('system', NOW - 2500, before))).toEqual(['dark', 'dark']);
  });

  it('sets off no endless overruling, whatever the clocks', () => {
    const errors = fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 4, maxLength: 4 });
    const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.boolean()), { maxLength: 25 });
    const property = fc.property(errors, steps, (days, script) => {
      const browsers = days.map((error) => ({ now: NOW + error * DAY, fields: {} }));
      script.forEach(([one, other, isChoice], step) => {
        const { now, fields } = browsers[one];
        browsers[one].fields = isChoice
          ? choose(`theme ${step}`, now + step, fields)
          : meet(fields, browsers[other].fields, now);
      });
      let server = {};
      const round = () => browsers.map((one) => (server = one.fields = meet(one.fields, server, one.now)));
      for (let turn = 0; turn < 5; turn++) round();
      const settled = server;
      expect(round()).toEqual(browsers.map(() => settled));
    });
    return fc.assert(property, { numRuns: 3000 });
  });
});

it('keeps a choice that is made while a sync is bringing in a stamp from the future', async () => {
  const readBefore = snapshotOf();
  const theirs = snapshotOf({ settings: { theme: { value: 'dark', changedAt: Date.now() + 1e10 } } });
  const { changes } = reconcile(readBefore, theirs, Date.now());
  await saveSettings({ theme: 'classic' });
  await saveMerged(changes);
  expect(mergeSnapshots(await readLocalSnapshot(), theirs).settings.get('theme').value).toBe('classic');
});
