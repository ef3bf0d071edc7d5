import { readFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { getBrowser } from './browsers/find';
import { ROOT_ARGS } from './browsers/launch';
import { runCommand } from './command';

const SIZES = [16, 32, 48, 96, 128];

runCommand(async () => {
  const browser = await puppeteer.launch({ executablePath: await getBrowser('chromium'), args: ROOT_ARGS });
  const page = await browser.newPage();
  await page.setContent(
    `<style>body { margin: 0 } svg { display: block }</style>${readFileSync('assets/icon.svg')}`,
  );
  for (const size of SIZES) {
    await page.setViewport({ width: size, height: size });
    await page.screenshot({ path: `public/icon/${size}.png`, omitBackground: true });
  }
  await browser.close();
});
