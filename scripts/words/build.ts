import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildFiles, DAILY_FILE } from './files';

const publicFolder = fileURLToPath(new URL('../../public', import.meta.url));
const dailyPath = join(publicFolder, DAILY_FILE);
const daily = existsSync(dailyPath) ? readFileSync(dailyPath, 'utf8') : undefined;

for (const [name, text] of buildFiles(daily)) {
  const path = join(publicFolder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`${name.padEnd(40)} ${String(text.split('\n').length - 1).padStart(6)} lines`);
}
