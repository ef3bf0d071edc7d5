import { mkdirSync } from 'node:fs';
import { LOOKS, wear } from '../e2e/support/themes';
import { tourViews, variedHistory } from '../e2e/support/views';
import { withBrowser } from './support';

const SIZES = { 320: [320, 568], 1280: [1280, 720], 2560: [2560, 1440] };

/** Every view in every theme at every size, to look through. */
async function tourEverything(session) {
  mkdirSync('.output/screenshots', { recursive: true });
  const tour = (player, size) =>
    tourViews(player, async (view) => {
      await player.page.mouse.move(0, 0);
      for (const look of Object.keys(LOOKS)) {
        await wear(player, look);
        await player.page.screenshot({ path: `.output/screenshots/${size}-${look}-${view}.png` });
      }
    });
  const tab = await session.openNewTab();
  await tab.store(variedHistory());
  for (const [size, [width, height]] of Object.entries(SIZES)) {
    await tab.page.setViewport({ width, height });
    await tour(tab, size);
  }
  await tour(await session.openPopup(), 'popup');
}

export const takeEveryView = () => withBrowser({}, tourEverything);
