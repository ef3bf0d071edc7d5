import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build, type InlineConfig } from 'vite';
import { LANGUAGE_CODES } from '../lib/game/language';
import { frontCode } from '../lib/words/front-coding';
import { OUTPUT_FOLDER, writeCatalogues } from './catalogues';
import { iconComponents } from './icon-components';
import { BYTE_ORDER_MARK } from './licence-files';
import { PINIA_FOR_PRODUCTION, WORKER_OPTIONS } from './bundling';
import { siteDefinition } from './site';

export const WEB_FOLDER = '.output/web';

const LANGUAGE_FILE = /^(words|coach|catalogues)\//;
const TARGETS = ['chrome130', 'firefox140', 'safari17.5'];

const isGuessList = (path: string): boolean => path.endsWith('/guesses.txt');

const pageConfig = (outDir: string): InlineConfig => ({
  configFile: false,
  logLevel: 'warn',
  root: 'web',
  // Relative addresses let the files be served from any folder.
  base: './',
  // Vue's compiler loads before Vite declares a production build, and would keep comments as a template's second root.
  plugins: [
    vue({ features: { optionsAPI: false }, template: { compilerOptions: { comments: false } } }),
    iconComponents(),
  ],
  resolve: {
    alias: {
      '@': resolve(),
      '#catalogues': resolve(OUTPUT_FOLDER),
      'wxt/browser': resolve('web/browser.ts'),
      pinia: PINIA_FOR_PRODUCTION,
    },
  },
  define: {
    'import.meta.env.BROWSER': '"web"',
    'import.meta.env.FIREFOX': 'false',
    ...siteDefinition(),
  },
  worker: WORKER_OPTIONS,
  build: {
    outDir,
    emptyOutDir: true,
    target: TARGETS,
    modulePreload: { polyfill: false },
    // The page needs two modules at once that the extension loads later.
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
});

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

function copyData(outDir: string): void {
  cpSync('public', outDir, { recursive: true });
  for (const language of LANGUAGE_CODES)
    cpSync(join(OUTPUT_FOLDER, `${language}.json`), join(outDir, `catalogues/${language}.json`));
  for (const path of filesIn('public')) {
    const rewrite = (change: (text: string) => string): void =>
      writeFileSync(join(outDir, path), change(readFileSync(join('public', path), 'utf8')));
    if (path.startsWith('licences/')) rewrite((text) => BYTE_ORDER_MARK + text);
    if (isGuessList(path)) rewrite(frontCode);
  }
}

/** Builds the service worker with a list of every other file, so that any change to one of them is an update. */
async function buildServiceWorker(outDir: string): Promise<void> {
  const hashOf = (paths: string[]): string =>
    paths
      .reduce((hash, path) => hash.update(readFileSync(join(outDir, path))), createHash('sha256'))
      .digest('hex')
      .slice(0, 12);
  const files = filesIn(outDir);
  const languageFiles = files.filter((path) => LANGUAGE_FILE.test(path));
  const appFiles = files
    .filter((path) => !LANGUAGE_FILE.test(path))
    .map((url) => ({ url, revision: hashOf([url]) }));
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define: { BUILD: JSON.stringify({ appFiles, languageFiles, languagesVersion: hashOf(languageFiles) }) },
    build: {
      outDir,
      emptyOutDir: false,
      target: TARGETS,
      rolldownOptions: {
        input: 'web/service-worker.ts',
        output: { format: 'iife', entryFileNames: '[name].js' },
      },
    },
  });
}

/** The lists' licences ask that their editable form is on offer. No page loads these, so they are not stored offline. */
function copyPlainLists(outDir: string): void {
  for (const path of filesIn('public').filter(isGuessList))
    cpSync(join('public', path), join(outDir, 'sources', path));
}

export async function buildWeb(folder = WEB_FOLDER): Promise<void> {
  const outDir = resolve(folder);
  writeCatalogues();
  await build(pageConfig(outDir));
  copyData(outDir);
  await buildServiceWorker(outDir);
  copyPlainLists(outDir);
}
