import { getBrowser } from '../../../scripts/browsers/find';
import { npmRun } from './project';

export default async function setup() {
  await getBrowser('chromium');
  await getBrowser('firefox');
  if (!process.env.WORDISH_SKIP_BUILD) await npmRun('build');
}
