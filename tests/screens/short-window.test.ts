import { expect, test } from 'vitest';
import { finishedDaily, launch, storedDailies, TODAY } from '../e2e/support';
import { practiseOn } from '../e2e/support/practice';

test('at 700×320 the letters fill their tiles, also beside two banners', async () => {
  const player = await (await launch()).openPage('popup.html', { viewport: { width: 700, height: 320 } });
  await player.store({
    ...storedDailies([finishedDaily(TODAY, 3), finishedDaily('2027-12-20', 0)]),
    [`other-boards:daily:en:${TODAY}`]: { version: 1, games: [finishedDaily(TODAY, 5)] },
    'other-board-notice': { ...finishedDaily(TODAY, 3), version: 1 },
  });
  await practiseOn(player, 'crisp');
  await player.guess('trail');
  await player.page.waitForSelector('.banner + .banner');
  const share = await player.page.$eval(
    '[data-tile]',
    (tile) => parseFloat(getComputedStyle(tile).fontSize) / tile.offsetHeight,
  );
  expect(share).toBeGreaterThan(0.4);
});
