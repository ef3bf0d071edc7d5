import { expect, test } from 'vitest';
import { launch } from '../e2e/support';
import { violationsOn } from '../e2e/support/axe';
import { LOOKS, wear } from '../e2e/support/themes';
import { tourVariants, tourViews, variedHistory } from '../e2e/support/views';

test('axe finds nothing on any view in any theme', async () => {
  const session = await launch();
  const tab = await session.openNewTab();
  await tab.store(variedHistory());
  const found = [];
  await tourViews(tab, async (view) => {
    for (const look of Object.keys(LOOKS)) {
      await wear(tab, look);
      found.push(...(await violationsOn(tab)).map((violation) => `${view}, ${look}: ${violation}`));
    }
  });
  const popup = await session.openPopup();
  await wear(popup, 'light', { colourBlind: true });
  await tourViews(popup, async (view) =>
    found.push(...(await violationsOn(popup)).map((violation) => `${view}, popup: ${violation}`)),
  );
  expect(found).toEqual([]);
});

test.each([
  ['the popup', 'openPopup', ['light', 'dark']],
  ['a new tab', 'openNewTab', Object.keys(LOOKS)],
])('nor on several boards or the evasive mode, in %s', async (_, open, looks) => {
  const player = await (await launch())[open]();
  const found = [];
  let turn = 0;
  await tourVariants(player, async (view) => {
    const look = looks[turn++ % looks.length];
    await wear(player, look);
    found.push(...(await violationsOn(player)).map((violation) => `${view}, ${look}: ${violation}`));
  });
  expect(found).toEqual([]);
});
