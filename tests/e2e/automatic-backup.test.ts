import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  answerOn,
  dailiesUpTo,
  finishedDaily,
  launch,
  OFFER_ANSWERED,
  storedDailies,
  TODAY,
} from './support';
import { choose, launchSavingTo, scratchFolder } from './support/files';
import { storedTallies, tallyOf, variedDailies } from './support/long-history';
import { card, flawsOfSection, openSyncSettings } from './support/sync-settings';

/** The copies in a Downloads folder, by path. */
function copiesIn(downloads) {
  const folder = join(downloads, 'Wordish');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return Object.fromEntries(
    names.map((name) => [join(folder, name), readFileSync(join(folder, name), 'utf8')]),
  );
}

const lastCopy = async (player) =>
  (await player.stored('sync:downloads-status'))['sync:downloads-status']?.findings?.copy;

async function bothFigures(player) {
  await player.act('daily');
  const daily = await player.figures();
  await player.act('practice');
  return [daily, await player.figures()];
}

test.each([
  // Past the 2 MB that Chromium allows an address elsewhere.
  ['chromium', 10_000],
  ['firefox', 410],
])('%s backs up by itself, and an empty profile gets the same figures from the file', async (make, days) => {
  const downloads = scratchFolder();
  const session = await launchSavingTo(make, downloads);
  const blank = await session.openBlank();
  await blank.store({
    ...storedDailies(variedDailies('2026-12-19', days)),
    ...storedTallies([tallyOf('aaaaaaaa')]),
    // Or the notice that it is full would take the offer's place.
    'sync:browser': { version: 1, isOn: false },
  });
  const player = await session.openNewTab();
  await player.clickText('Turn on');
  await expect.poll(() => lastCopy(blank)).toMatchObject({ turn: 1 });
  const [first] = Object.keys(copiesIn(downloads));

  // A week on, with no game open, the background saves today's win.
  await player.guess(answerOn(TODAY));
  await player.page.close();
  await session.stopWorker();
  await session.setNow('2026-12-27T13:00:00Z');
  await expect.poll(() => lastCopy(blank)).toMatchObject({ turn: 2 });
  const copies = copiesIn(downloads);
  const second = first.replace('-1.json', '-2.json');
  expect(Object.keys(copies).sort()).toEqual([first, second]);

  const settings = await openSyncSettings(session);
  await card(settings, 'downloads').says('Last copy: Dec 27, 2026');
  await settings.closeView();
  const figures = await bothFigures(settings);
  expect([figures[0][0], figures[1][0]]).toEqual([days + 1, 7]);
  await session.stop();

  const fresh = await launchSavingTo(make, downloads);
  await fresh.setNow('2026-12-27T14:00:00Z');
  const tab = await openSyncSettings(fresh);
  await tab.store(storedDailies([finishedDaily(TODAY, 1)]));
  await tab.click('[data-carrier=downloads] [role=switch]');
  expect(await card(tab, 'downloads').settled()).toBe('working');
  expect([copiesIn(downloads), Object.keys(copiesIn(downloads)).length]).toEqual([
    expect.objectContaining(copies),
    3,
  ]);

  await choose(tab, second);
  await card(tab, 'backup').says('Added');
  await tab.closeView();
  expect(await bothFigures(tab)).toEqual(figures);
});

test('at 320 px the Sync section has no flaw for a player who has dismissed the offer', async () => {
  const settings = await openSyncSettings(await launch(), { viewport: { width: 320, height: 560 } });
  await settings.store({ ...storedDailies(dailiesUpTo(TODAY, 7)), ...OFFER_ANSWERED });
  await card(settings, 'browser').says('Last exchange');
  expect(await flawsOfSection(settings)).toEqual([]);
});
