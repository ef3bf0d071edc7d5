import { expect, test } from 'vitest';
import { contentOf, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { quotaBytesOf } from '@/lib/sync/backends/browser/quota';
import { answerOn, finishedDaily, launch, storedDailies, storedSettings, TODAY } from '../support';
import { storedTallies, tenBrowsers, variedDailies } from '../support/long-history';
import { watch } from '../support/reminders';
import { localSyncBackend, stopWhenCommitted } from '../support/sync-backend';
import { card, flawsOfSection, openSyncSettings } from '../support/sync-settings';

async function syncedGames(player) {
  const { dailies } = contentOf(decodeSyncStorage(await player.stored(null, 'sync')));
  return [...dailies.values()].sort((a, b) => a.date.localeCompare(b.date));
}

const badgeOf = (player) => player.page.evaluate(() => chrome.action.getBadgeText({}));
const boardsSynced = async (player) => (await syncedGames(player)).map((game) => game.guesses);

test('two Chromium profiles that win on alternate days make one streak', async () => {
  const [first, second] = ['2026-12-18', '2026-12-19'];
  const boards = [[answerOn(first)], [answerOn(second)], ['crane', answerOn(TODAY)]];
  const backend = localSyncBackend();
  async function resume(session) {
    await session.start();
    await session.setNow(`${TODAY}T12:00:00Z`);
    return session.openNewTab();
  }
  async function playAndLeave(session, player, word, expected) {
    await player.guess(word);
    await expect.poll(() => boardsSynced(player)).toEqual(expected);
    await stopWhenCommitted(session, player);
  }

  const laptop = await launch({ now: `${first}T12:00:00Z`, launch: backend });
  await playAndLeave(laptop, await laptop.openNewTab(), answerOn(first), boards.slice(0, 1));
  const work = await launch({ now: `${second}T12:00:00Z`, launch: backend });
  await playAndLeave(work, await work.openNewTab(), answerOn(second), boards.slice(0, 2));

  // Today's game is begun in one and finished in the other.
  const begun = await resume(laptop);
  await expect.poll(() => badgeOf(begun)).toBe('1');
  // A write made before the other's arrives wins the item, and only the other's next sync would mend that.
  await expect.poll(() => begun.stored(`daily:en:${second}`)).not.toEqual({});
  await playAndLeave(laptop, begun, 'crane', [...boards.slice(0, 2), ['crane']]);
  const atWork = await resume(work);
  await expect.poll(atWork.marks).toEqual([expect.stringMatching(/^[GY-]{5}$/)]);
  await atWork.guess(answerOn(TODAY));
  expect(await atWork.figures()).toEqual([3, 100, 3, 3]);
  await expect.poll(() => boardsSynced(atWork)).toEqual(boards);
  await stopWhenCommitted(work, atWork);

  // No game is open while the win arrives. The badge is empty at first too, so the title shows that it was redrawn.
  await laptop.start();
  await laptop.setNow(`${TODAY}T12:00:00Z`);
  const { sees } = await watch(laptop);
  await sees({ badge: '', title: 'Wordish #354 is finished · 3-day streak' });
  const atHome = await laptop.openNewTab();
  await expect.poll(atHome.rows).toEqual(boards[2]);
  await expect.poll(atHome.answer).toBe(answerOn(TODAY));
  expect(await atHome.figures()).toEqual([3, 100, 3, 3]);
});

test('ten years and ten browsers fit Chromium’s quota, and past it the oldest boards are thinned', async () => {
  const games = variedDailies(TODAY, 13 * 365);
  const [older, tenYears] = [games.slice(0, -3650), games.slice(-3650)];
  const session = await launch();
  const player = await openSyncSettings(session, { viewport: { width: 320, height: 560 } });
  const browserSync = card(player, 'browser');
  const settings = storedSettings({ theme: 'dark', fromLater: '<é\u2028\u007f😀\n>'.repeat(20) });
  await player.store({ ...storedDailies(tenYears), ...storedTallies(tenBrowsers()), ...settings });
  await expect.poll(async () => (await syncedGames(player)).length, { interval: 250 }).toBe(3650);
  expect(await syncedGames(player)).toEqual(tenYears);
  const synced = await player.stored(null, 'sync');
  expect([...contentOf(decodeSyncStorage(synced)).tallies.values()]).toEqual(
    expect.arrayContaining(tenBrowsers()),
  );
  expect(synced.settings.fields).toEqual(settings.settings.fields);
  for (const [key, value] of Object.entries(synced)) {
    const charged = await player.page.evaluate((name) => chrome.storage.sync.getBytesInUse(name), key);
    expect(charged, key).toBeLessThanOrEqual(quotaBytesOf(key, value));
  }

  await player.store(storedDailies(older));
  await browserSync.says('Browser sync is full');
  const sent = await syncedGames(player);
  expect(sent).toHaveLength(games.length);
  expect(sent[200].guesses).toEqual([]);
  expect(sent.at(-1)).toEqual(games.at(-1));
  expect(await player.stored(Object.keys(storedDailies(older)))).toEqual(storedDailies(older));
  expect(await flawsOfSection(player)).toEqual([]);

  // A player who never opens Settings is told too, once.
  const popup = await session.openPopup();
  expect(await popup.status()).toContain('Browser sync is full');
  await popup.clickText('Dismiss');
  await expect.poll(() => player.stored('sync-full-notice')).toEqual({});
  expect(await browserSync.syncNow()).toBe('working');
  expect(await player.stored('sync-full-notice')).toEqual({});
});

test.each(['chromium', 'firefox'])(
  'in %s, a stopped background answers changes to browser sync',
  async (make) => {
    const session = await launch({ make });
    const blank = await session.openBlank();
    const won = finishedDaily(TODAY);
    await blank.store(storedDailies([won]));
    await expect.poll(() => syncedGames(blank)).toEqual([won]);
    const synced = await blank.stored(null, 'sync');

    await session.stopWorker();
    await blank.page.evaluate(() => chrome.storage.sync.clear());
    await expect.poll(() => blank.stored(null, 'sync')).toEqual(synced);
  },
);
