import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runCommand } from '../scripts/command';
import { npmRun } from './e2e/support/project';
import { recordGame } from './pictures/animation';
import { takeEveryView } from './pictures/every-view';
import { takePhone } from './pictures/phone';
import { takeScreens } from './pictures/screens';
import { drawStorePictures } from './pictures/store';
import { DOCS_FOLDER, lacksPrograms, requireInter, withBrowser } from './pictures/support';
import { takeBrowserWindow } from './pictures/window';

runCommand(async () => {
  const { values } = parseArgs({ options: { all: { type: 'boolean' } } });
  await npmRun('build');
  if (values.all) return takeEveryView();

  mkdirSync(DOCS_FOLDER, { recursive: true });
  await withBrowser({}, async (session) => {
    await requireInter(session);
    await drawStorePictures(session, await takeScreens());
    await takePhone(session);
  });
  if (!lacksPrograms('the animation', ['convert'])) await recordGame();
  if (!lacksPrograms('the browser window', ['import', 'Xvfb', 'openbox', 'xdotool']))
    await takeBrowserWindow();
});
