import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { idOf } from '../../scripts/browsers/everyday-chromium';
import { ROOT } from '../e2e/support/project';
import { storedSettings } from '../e2e/support/history';
import { withGameUnderWay } from './history';
import { DOCS_FOLDER, GUESSES, withBrowser } from './support';

const [WIDTH, HEIGHT] = [820, 690];

const bar = (height, width) =>
  `<div style="height: ${height}px; width: ${width}%; margin: 18px 0; border-radius: 6px; background: #e6e8ec"></div>`;
const SOME_PAGE = `<title>Any page</title><body style="margin: 44px 48px">${bar(30, 42)}${bar(190, 100)}${[
  100, 96, 100, 38, 100, 92, 100, 46,
]
  .map((width) => bar(13, width))
  .join('')}`;

function pinToToolbar(profile) {
  const extensions = { pinned_extensions: [idOf(`${ROOT}/.output/chrome-mv3`)] };
  mkdirSync(join(profile, 'Default'), { recursive: true });
  writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify({ extensions }));
}

const IN_A_WINDOW = {
  prepareProfile: pinToToolbar,
  // Without the last of these, and with Puppeteer's automation flag, the window shows warning bars.
  args: ['--window-position=0,0', `--window-size=${WIDTH},${HEIGHT}`, '--test-type'],
  launch: { headless: false, ignoreDefaultArgs: ['--enable-automation'] },
};

/** Photographs a real window with the popup open, since a browser cannot take a picture of its own toolbar. */
export async function takeBrowserWindow() {
  // This module makes a scratch folder as it loads, which only `stopDesktop` removes.
  const { startDesktop } = await import('../window/support/desktop');
  const stopDesktop = await startDesktop();
  await withBrowser(IN_A_WINDOW, async (session) => {
    const blank = await session.openBlank();
    await blank.store({ ...withGameUnderWay(3), ...storedSettings({ theme: 'dark' }) });
    await blank.page.close();
    await (await session.browser.pages())[0].setContent(SOME_PAGE);
    const popup = await session.openPopup();
    await popup.type(GUESSES.at(-1).slice(0, 3));
    // The browser fades the popup in, and no event says when it has finished.
    await pause(1500);
    const crop = ['-crop', `${WIDTH}x${HEIGHT}+0+0`, '+repage'];
    execFileSync('import', ['-window', 'root', ...crop, `${DOCS_FOLDER}/browser.png`]);
  }).finally(stopDesktop);
}
