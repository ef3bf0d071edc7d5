import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerOn, TODAY } from '../e2e/support/project';
import { Session } from '../e2e/support/session';

export const DOCS_FOLDER = 'docs/images';
export const NOW = `${TODAY}T09:41:00Z`;

/** The game in every picture. Its answer is not that date's real word, so the pictures spoil nothing. */
export const GUESSES = ['tiger', 'onset', 'table', 'plate'];

/** Runs `work` in a browser whose daily word is the last of `GUESSES`. */
export async function withBrowser({ args = [], launch = {}, ...options }, work) {
  const session = new Session({
    now: NOW,
    ...options,
    launch: { ...launch, args: ['--accept-lang=en-GB', ...args] },
  });
  const schedule = join(session.extensionDir, 'words/en/5/daily.txt');
  writeFileSync(schedule, readFileSync(schedule, 'utf8').replace(answerOn(TODAY), GUESSES.at(-1)));
  try {
    return await work(await session.start());
  } finally {
    await session.dispose();
  }
}

/** Plays the winning guess, and waits until the result card is complete and the praise has gone. */
export async function finishGame(player) {
  await player.guess(GUESSES.at(-1));
  await player.until(() => /the coach/.test(document.body.textContent) && !document.querySelector('.toast'));
}

export async function requireInter(session) {
  const page = await session.browser.newPage();
  const source = 'local(Inter), local(Inter-Regular)';
  await page
    .evaluate((fonts) => new FontFace('probe', fonts).load().then(() => {}), source)
    .catch(() => {
      throw new Error('Install the font Inter (fonts-inter on Debian), or the pictures would show another.');
    });
  await page.close();
}

/** Says which programs are missing, if any. The committed picture then stays as it is. */
export function lacksPrograms(picture, programs) {
  const missing = programs.filter((program) => spawnSync('which', [program]).status !== 0);
  if (missing.length > 0) console.warn(`Skipped ${picture}, which needs ${missing.join(', ')}.`);
  return missing.length > 0;
}

export const image = (png, style = '') => `<img style="${style}" src="data:image/png;base64,${png}">`;

/** Saves a picture of `content`, centred on a page of that size. */
export async function draw(session, path, { content, style = '', ...viewport }) {
  const page = await session.browser.newPage();
  await page.setViewport(viewport);
  const centred = 'display: flex; align-items: center; justify-content: center; height: 100vh; margin: 0';
  await page.setContent(`<body style="${centred}; overflow: hidden; ${style}">${content}`);
  await page.screenshot({ path, omitBackground: true });
  await page.close();
}
