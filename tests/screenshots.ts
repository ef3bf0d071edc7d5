import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runCommand } from '../scripts/command';
import { OFFER_ANSWERED, storedDailies, unfinishedDaily } from './e2e/support/history';
import { npmRun, TODAY } from './e2e/support/project';
import { Session } from './e2e/support/session';
import { LOOKS, wear } from './e2e/support/themes';
import { boardsDaily, openVariant, storedBoards } from './e2e/support/variants';
import { tourViews, variedHistory } from './e2e/support/views';
import { forStores } from './store-pictures';

const SIZES = { 320: [320, 568], 1280: [1280, 720], 2560: [2560, 1440] };

/** The README's pictures and the stores'. The word is not that date's own, so they spoil nothing. */
async function forShow(session) {
  mkdirSync('docs/images', { recursive: true });
  const tab = await session.openNewTab();
  const today = unfinishedDaily(TODAY, ['stone', 'trail'], { answer: 'plate' });
  await tab.store({ ...variedHistory(), ...storedDailies([today]), ...OFFER_ANSWERED });
  await tab.until(
    () => document.querySelector('aside [data-stat]') && !document.querySelector('[data-answer]'),
  );
  await tab.type('le');
  await tab.page.screenshot({ path: 'docs/images/newtab.png' });
  await tab.page.setViewport({ width: 1280, height: 800 });
  const newTab = await tab.page.screenshot({ encoding: 'base64' });

  const popup = await session.openPopup();
  const pictures = [];
  const take = async () => pictures.push(await popup.page.screenshot({ encoding: 'base64' }));
  await wear(popup, 'dark');
  await popup.enter('apt');
  await popup.until(() => document.querySelectorAll('[data-tile][data-state=typed]').length === 0);
  await popup.guess('plate');
  await popup.until(() => /next word/.test(document.body.textContent) && !document.querySelector('.toast'));
  await take();
  await wear(popup, 'light');
  await popup.open('review');
  await popup.page.waitForSelector('[data-review-summary]');
  await take();
  await popup.closeView();
  await popup.open('stats');
  await popup.page.mouse.move(0, 0);
  await take();

  const sheet = await session.browser.newPage();
  await sheet.setViewport({ width: 1160, height: 600 });
  const images = pictures.map(
    (png) => `<img style="border-radius: 10px" src="data:image/png;base64,${png}">`,
  );
  await sheet.setContent(
    `<body style="display: flex; gap: 20px; margin: 20px; background: #d9d6ce">${images.join('')}`,
  );
  await sheet.screenshot({ path: 'docs/images/popup.png' });
  await forStores(sheet, newTab, pictures);

  // The words are those of a date long past.
  const { answer, guesses } = boardsDaily('boards-8', '2026-01-01', ['stone', 'trail', 2, 'chump', 5, 0]);
  await tab.store(storedBoards(boardsDaily('boards-8', TODAY, [], { answer, guesses })));
  await tab.page.bringToFront();
  await tab.page.setViewport({ width: 1280, height: 720 });
  await openVariant(tab, 'boards-8');
  await tab.page.mouse.move(0, 0);
  await tab.page.screenshot({ path: 'docs/images/boards.png' });
}

/** Every view in every theme at every size, to look through. */
async function ofEverything(session) {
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

runCommand(async () => {
  const { values } = parseArgs({ options: { all: { type: 'boolean' } } });
  await npmRun('build');
  const session = await new Session({
    now: `${TODAY}T09:41:00Z`,
    launch: { args: ['--accept-lang=en-GB'] },
  }).start();
  try {
    await (values.all ? ofEverything : forShow)(session);
  } finally {
    await session.dispose();
  }
});
