import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getBrowser } from '../../../scripts/browsers/find';
import { npmRun } from './project';

export default async function setup() {
  await getBrowser('chromium');
  await getBrowser('firefox');
  if (!process.env.WORDISH_SKIP_BUILD) await npmRun('build');
  const folder = (process.env.WORDISH_RUN_FOLDER = mkdtempSync(join(tmpdir(), 'wordish-run-')));
  return () => rmSync(folder, { recursive: true, force: true });
}
