import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scriptCalling } from '../e2e/support/clock';
import { npmRun, ROOT } from '../e2e/support/project';
import { startHost } from '../web/host';
import { PHONE, standInForPhone } from '../web/phone';
import { withGameUnderWay } from './history';
import { DOCS_FOLDER, draw, finishGame, image, NOW } from './support';

const setClock = (page) =>
  page.evaluateOnNewDocument(scriptCalling(standInForPhone, `${Date.parse(NOW) - Date.now()}, 'en-GB'`));

/** The web edition can be given games only as a player gives them, through a backup file. */
async function importHistory(session, phone) {
  const dailies = Object.values(withGameUnderWay(3)).filter((value) => value.kind === 'daily');
  const file = join(session.folder, 'backup.json');
  writeFileSync(file, JSON.stringify({ format: 'wordish-backup', version: 2, savedAt: NOW, dailies }));
  await phone.openSettings('sync');
  await (await phone.page.waitForSelector('input[type=file]')).uploadFile(file);
  await phone.page.waitForSelector('::-p-text(Added)');
}

/** Takes the web edition at a phone's size, and draws a phone's outline around it. */
export async function takePhone(session) {
  const folder = join(ROOT, '.output/pictures-web');
  await npmRun(`build:web -- "${folder}"`);
  const host = await startHost(folder);
  try {
    const phone = await session.openPage(host.address, {
      viewport: { ...PHONE, height: 760 },
      prepare: setClock,
    });
    await importHistory(session, phone);
    await phone.reload();
    await finishGame(phone);
    const screen = await phone.page.screenshot({ encoding: 'base64' });
    const body = await phone.page.evaluate(() =>
      getComputedStyle(document.documentElement).getPropertyValue('--page'),
    );
    const outline = `width: 390px; padding: 26px 0 14px; background: ${body}; border: 12px solid #2a2b30; border-radius: 52px`;
    await draw(session, `${DOCS_FOLDER}/phone.png`, {
      width: 420,
      height: 830,
      content: image(screen, outline),
    });
  } finally {
    host.stop();
  }
}
