import { rmSync } from 'node:fs';
import { npmRun, run } from '../e2e/support/project';
import { EXTENSION_BUILD, SITE, WEB_BUILD } from './builds';

/** Builds both editions with a site's address, beside the usual builds. */
export default async function setup() {
  process.env.WORDISH_SITE = SITE;
  await npmRun(`build:web -- "${WEB_BUILD}"`);
  await run('npx wxt build --mode test-web');
  delete process.env.WORDISH_SITE;
  return () => [WEB_BUILD, EXTENSION_BUILD].forEach((folder) => rmSync(folder, { recursive: true }));
}
