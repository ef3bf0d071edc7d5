import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { livedInHistory } from './history';
import { DOCS_FOLDER, GUESSES, withBrowser } from './support';

/** A GIF counts time in hundredths of a second. Frames that come quicker than this would only add to its size. */
const SHORTEST_FRAME = 6;
const LAST_FRAME = 250;

async function playAndReview(popup) {
  await pause(500);
  for (const word of GUESSES) {
    await popup.page.keyboard.type(word, { delay: 110 });
    await popup.press('Enter');
    await pause(1300);
  }
  await popup.until(() => /the coach/.test(document.body.textContent));
  await pause(2200);
  await popup.open('review');
  await popup.page.waitForSelector('[data-review=done]');
  await pause(2500);
  await popup.page.$eval('[data-skill]', (row) =>
    row.nextElementSibling.scrollIntoView({ behavior: 'smooth' }),
  );
  await pause(1000);
}

/** Returns what the page painted during `work`, with each frame's time in hundredths of a second. */
async function framesDuring(page, work) {
  const frames = [];
  const devtools = await page.createCDPSession();
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, time: Math.round(metadata.timestamp * 100) });
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await devtools.send('Page.startScreencast', { format: 'png' });
  await work();
  await devtools.send('Page.stopScreencast');
  // The last frame of each interval is kept, so that every movement ends where it really did.
  const intervalOf = (frame) => Math.floor(frame?.time / SHORTEST_FRAME);
  return frames.filter((frame, index) => intervalOf(frame) !== intervalOf(frames[index + 1]));
}

/** Records a game and its review in the toolbar popup, and joins the frames with ImageMagick. */
export const recordGame = () =>
  withBrowser({ animated: true }, async (session) => {
    const popup = await session.openPopup();
    await popup.store(livedInHistory());
    await popup.reload();
    const frames = await framesDuring(popup.page, () => playAndReview(popup));
    const inputs = frames.flatMap(({ data, time }, index) => {
      const file = join(session.folder, `${index}.png`);
      writeFileSync(file, data, 'base64');
      const delay = (frames[index + 1]?.time ?? time + LAST_FRAME) - time;
      // Browsers slow a frame of under two hundredths down to ten.
      return ['-delay', String(Math.max(delay, 2)), file];
    });
    const options = [
      '-bordercolor',
      '#c9c5ba',
      '-border',
      '1',
      '+dither',
      '-layers',
      'optimize',
      '-loop',
      '0',
    ];
    execFileSync('convert', [...inputs, ...options, `${DOCS_FOLDER}/game.gif`]);
  });
