import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { draw, image } from './support';

// The pictures are committed, so that `npm run zip` needs no browser.
const FOLDER = 'store/pictures';
const PAGE = 'gap: 6vw; background: #ebe7dd; color: #23211d; font: 26px/1.4 Inter';
const CAPTIONS = {
  result: ['A word a day, one click away', 'Play from the toolbar, offline and with no account.'],
  review: ['A coach for your daily word', 'See the skill and the luck in each of your guesses.'],
  catchUp: ['Take the weekend off', 'Play a missed day within three more, and keep your streak.'],
};

const logo = (size) =>
  `<img width="${size}" src="data:image/svg+xml;base64,${readFileSync('assets/icon.svg', 'base64')}">`;
const heading = (size, words) => `<h1 style="margin: 0; font: 800 ${size}px/1.1 Inter">${words}</h1>`;

/** Draws the pictures at the sizes that the three stores ask for. The popup-only listing leaves out those named new-tab. */
export async function drawStorePictures(session, screens) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  const save = (name, width, height, content) =>
    draw(session, `${FOLDER}/${name}-${width}x${height}.png`, { width, height, content, style: PAGE });

  await save('screenshot-1-new-tab', 1280, 800, image(screens.rest));
  for (const [index, [screen, [title, line]]] of Object.entries(CAPTIONS).entries()) {
    const words = `<div style="width: 480px">${heading(56, title)}<p>${line}</p></div>`;
    const popup = image(screens[screen], 'border-radius: 14px; box-shadow: 0 12px 48px #0004');
    await save(`screenshot-${index + 2}`, 1280, 800, words + popup);
  }
  await save('screenshot-5-new-tab', 1280, 800, image(screens.boards));
  await save('small-tile', 440, 280, logo(104) + heading(54, 'Wordish'));
  await save('marquee', 1400, 560, logo(260) + heading(140, 'Wordish'));
  await save('logo', 300, 300, logo(240));
  cpSync(FOLDER, '.output/store-pictures', { recursive: true });
}
