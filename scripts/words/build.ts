import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runCommand } from '../command';
import { buildLanguage, dailyFile } from './languages/files';
import { CODES, parseCode } from './languages/index';
import { sharedLicences } from './languages/licences';
import { installSources } from './packages';

type Files = Map<string, string>;

const publicPath = (name: string): string => fileURLToPath(new URL(`../../public/${name}`, import.meta.url));

const readPublic = (name: string): string | undefined =>
  existsSync(publicPath(name)) ? readFileSync(publicPath(name), 'utf8') : undefined;

async function build(name: string): Promise<Files> {
  if (name !== 'en') {
    const code = parseCode(name);
    return buildLanguage(code, readPublic(dailyFile(code)));
  }
  // The English modules read their sources as they load, which must be after the install.
  const { buildFiles, DAILY_FILE } = await import('./files');
  return buildFiles(readPublic(DAILY_FILE));
}

async function buildAll(names: readonly string[]): Promise<Files> {
  const files: Files = new Map();
  for (const name of names.length > 0 ? names : ['en', ...CODES])
    for (const [path, text] of await build(name)) files.set(path, text);
  return new Map(
    names.length > 0
      ? [...files].filter(([path]) => path.startsWith('words/'))
      : [...files, ...sharedLicences()],
  );
}

function write(files: Files): void {
  for (const [name, text] of files) {
    mkdirSync(dirname(publicPath(name)), { recursive: true });
    writeFileSync(publicPath(name), text);
    console.log(`${name.padEnd(40)} ${String(text.split('\n').length - 1).padStart(6)} lines`);
  }
}

function check(files: Files): void {
  const stale = [...files]
    .filter(([name, text]) => readPublic(name) !== text)
    .map(([name]) => `public/${name}`);
  if (stale.length > 0)
    throw new Error(
      `These are missing or differ from the build's. Run \`npm run words\`.\n${stale.join('\n')}`,
    );
  console.log(`All ${files.size} files match the build's.`);
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { check: { type: 'boolean' } },
    allowPositionals: true,
  });
  installSources();
  const files = await buildAll(positionals);
  if (values.check) check(files);
  else write(files);
});
