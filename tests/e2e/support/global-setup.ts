import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getBrowser } from '../../../scripts/browsers/find';
import { npmRun } from './project';

export default async function setup() {
  // Two projects of one run share it.
  if (process.env.WORDISH_RUN_FOLDER) return undefined;
  await getBrowser('chromium');
  await getBrowser('firefox');
  if (!process.env.WORDISH_SKIP_BUILD) await npmRun('build');
  const folder = (process.env.WORDISH_RUN_FOLDER = mkdtempSync(join(tmpdir(), 'wordish-run-')));
  return () => {
    delete process.env.WORDISH_RUN_FOLDER;
    rmSync(folder, { recursive: true, force: true });
  };
}
