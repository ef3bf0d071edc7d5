import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import MessageFormat from '@messageformat/core';
import compileModule from '@messageformat/core/lib/compile-module.js';
import { parse } from '@messageformat/parser';

/** ICU messages, in groups of any depth. */
export interface Catalogue {
  [key: string]: Catalogue | string;
}

export const LOCALES_FOLDER = 'locales';
/** Its keys and arguments are the type of every catalogue. */
const SOURCE_LOCALE = 'en';
const ANY_VALUE = 'string | number';

/** The type of each argument of a message, by name. */
function argumentsOf(tokens: ReturnType<typeof parse>, found = new Map<string, string>()): typeof found {
  for (const token of tokens) {
    if (token.type === 'argument' && !found.has(token.arg)) found.set(token.arg, ANY_VALUE);
    if (token.type === 'function') found.set(token.arg, token.key === 'number' ? 'number' : 'Date');
    if (!('cases' in token)) continue;
    const isFlag = token.cases.some(({ key }) => key === 'true');
    found.set(token.arg, token.type !== 'select' ? 'number' : isFlag ? 'boolean' : 'string');
    for (const branch of token.cases) argumentsOf(branch.tokens as typeof tokens, found);
  }
  return found;
}

export function typeOf(entry: Catalogue | string): string {
  if (typeof entry !== 'string') {
    return `{\n${Object.entries(entry)
      .map(([key, value]) => `${JSON.stringify(key)}: ${typeOf(value)};\n`)
      .join('')}}`;
  }
  const fields = [...argumentsOf(parse(entry))].map(([name, type]) => `${name}: ${type}`);
  return fields.length > 0 ? `(values: { ${fields.join('; ')} }) => string` : 'string';
}

function checkMessages(compiler: MessageFormat, entry: Catalogue | string, path: string[]): void {
  if (typeof entry !== 'string')
    return Object.entries(entry).forEach(([key, value]) => checkMessages(compiler, value, [...path, key]));
  try {
    compiler.compile(entry);
  } catch (cause) {
    throw new Error(`${path.join('.')} is not a valid ICU message: ${String(cause)}`, { cause });
  }
}

/** A module of plain code, in which a message with no arguments is a string. */
export function compile(locale: string, catalogue: Catalogue): string {
  const compiler = new MessageFormat(locale);
  checkMessages(compiler, catalogue, [locale]);
  return compileModule(compiler, catalogue).replace(/^( *\S+: )\(\) => (?=")/gm, '$1');
}

function read(locale: string): Catalogue {
  const path = join(LOCALES_FOLDER, `${locale}.json`);
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (cause) {
    throw new Error(`${path} could not be read: ${String(cause)}`, { cause });
  }
}

/** Writes what the source imports as `#catalogues`: a module for each language, their loaders and their type. */
export function writeCatalogues(folder: string): void {
  const locales = readdirSync(LOCALES_FOLDER)
    .filter((name) => name.endsWith('.json'))
    .map((name) => basename(name, '.json'));
  const files: Record<string, string> = {};
  for (const locale of locales) {
    files[`${locale}.js`] = compile(locale, read(locale));
    files[`${locale}.d.ts`] = `declare const text: import('./index').Text;\nexport default text;\n`;
  }
  const loaders = locales.map((locale) => `"${locale}": () => import('./${locale}.js')`);
  files['index.ts'] =
    `export const catalogues = { ${loaders.join(', ')} };\nexport interface Text ${typeOf(read(SOURCE_LOCALE))}\n`;

  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    // Another build or a test may be reading it.
    if (!existsSync(path) || readFileSync(path, 'utf8') !== content) writeFileSync(path, content);
  }
}
