import { existsSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { runCommand } from './command';

const LIMITS = { script: 240_000, zip: 1_900_000 };

/** Adds up the scripts that a page names, and all their static imports. */
function openingScriptBytes(files: Record<string, Uint8Array>, page: string): number {
  const textOf = (path: string): string => new TextDecoder().decode(files[path]);
  const resolve = (path: string, from: string): string => new URL(path, `file:///${from}`).pathname.slice(1);
  const scripts = new Set(
    [...textOf(page).matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, path = '']) => resolve(path, page)),
  );
  if (scripts.size === 0) throw new Error(`${page} names no script, so there is nothing to measure.`);
  let bytes = 0;
  for (const script of scripts) {
    bytes += files[script]?.length ?? NaN;
    for (const [, path = ''] of textOf(script).matchAll(/(?:import|from)\s*["'`](\.[^"'`]+\.js)["'`]/g)) {
      scripts.add(resolve(path, script));
    }
  }
  return bytes;
}

runCommand(async () => {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const tooLarge: string[] = [];
  for (const build of ['chrome', 'chrome-popup-only', 'firefox', 'firefox-popup-only']) {
    const path = `.output/${name}-${version}-${build}.zip`;
    if (!existsSync(path)) throw new Error(`${path} is missing. Run "npm run zip" first.`);
    const archive = readFileSync(path);
    const files = unzipSync(archive);
    const script = Math.max(...['popup.html', 'newtab.html'].map((page) => openingScriptBytes(files, page)));
    console.log(
      `${build}: opening script ${script} of ${LIMITS.script} bytes, zip ${archive.length} of ${LIMITS.zip}`,
    );
    if (!(script < LIMITS.script && archive.length < LIMITS.zip)) tooLarge.push(build);
  }
  if (tooLarge.length > 0) throw new Error(`Over a size limit: ${tooLarge.join(', ')}.`);
});
