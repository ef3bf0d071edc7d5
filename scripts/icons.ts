import { mkdirSync, readFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { getBrowser } from './browsers/find';
import { ROOT_ARGS } from './browsers/launch';
import { runCommand } from './command';

// A phone cuts a home-screen icon to a shape of its own, so this one fills the square and keeps the letter well inside.
const FILLING_THE_SQUARE = 'background: #17785a; padding: 10%';

const ICONS = [
  { prefix: 'public/icon/', sizes: [16, 32, 48, 96, 128], style: '' },
  { prefix: 'web/public/icon/', sizes: [192, 512], style: '' },
  { prefix: 'web/public/icon/full-', sizes: [180, 512], style: FILLING_THE_SQUARE },
];

runCommand(async () => {
  const browser = await puppeteer.launch({ executablePath: await getBrowser('chromium'), args: ROOT_ARGS });
  const page = await browser.newPage();
  mkdirSync('web/public/icon', { recursive: true });
  for (const { prefix, sizes, style } of ICONS) {
    await page.setContent(
      `<style>body { margin: 0; ${style} } svg { display: block }</style>${readFileSync('assets/icon.svg')}`,
    );
    for (const size of sizes) {
      await page.setViewport({ width: size, height: size });
      await page.screenshot({ path: `${prefix}${size}.png`, omitBackground: true });
    }
  }
  await browser.close();
});
