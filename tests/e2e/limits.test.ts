import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentOf, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { answerOn, dailiesUpTo, finishedDaily, launch, storedDailies, TODAY } from './support';
import { choose, scratchFolder } from './support/files';
import { card, openSyncSettings } from './support/sync-settings';

const nested = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));
const padded = (count) =>
  dailiesUpTo('2026-12-19', count).map((game) => ({ ...game, note: 'x'.repeat(7000) }));

async function importing(player, dailies) {
  const file = join(scratchFolder(), 'backup.json');
  writeFileSync(file, JSON.stringify({ format: 'wordish-backup', version: 1, dailies }));
  await choose(player, file);
  return card(player, 'backup');
}

test.each(['chromium', 'firefox'])(
  '%s restores a backup of over 20 MB, and then takes a guess',
  async (make) => {
    // Firefox gives an extension without unlimited storage a share of this, in kilobytes.
    const extraPrefsFirefox = { 'dom.quotaManager.temporaryStorage.fixedLimit': 20_000 };
    const player = await openSyncSettings(await launch({ make, launch: { extraPrefsFirefox } }));
    await player.store({ 'sync:browser': { version: 1, isOn: false } });
    await (await importing(player, padded(2900))).says('Added 2,900 dailies');
    await player.closeView();
    await player.guess(answerOn(TODAY));
    expect((await player.figures())[0]).toBe(2901);
  },
);

test('Firefox’s browser sync outlasts entries past the limits, whether imported or already stored', async () => {
  const player = await openSyncSettings(await launch({ make: 'firefox' }));
  const backup = await importing(player, [
    finishedDaily('2026-12-16'),
    finishedDaily('2026-12-17', 4, { later: nested(130) }),
  ]);
  await backup.says('Daily 2026-12-17: it is nested more than 32 levels deep.');
  await player.store(
    storedDailies([
      finishedDaily('2026-12-18', 4, { later: nested(130) }),
      finishedDaily('2026-12-19', 4, { later: '\ud83d' }),
    ]),
  );
  expect(await card(player, 'browser').syncNow()).toBe('working');
  expect([...contentOf(decodeSyncStorage(await player.stored(null, 'sync'))).dailies.values()]).toEqual(
    ['16', '18', '19'].map((day) => finishedDaily(`2026-12-${day}`)),
  );
});
