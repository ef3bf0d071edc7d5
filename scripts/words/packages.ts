import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

// The sources are read by path and never imported, so that the project's checks pass without them.

interface Lock {
  packages: Record<string, { version?: string }>;
}

const inFolder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const packagePath = (path: string): string => inFolder(`node_modules/${path}`);
export const readPackageFile = (path: string): string => readFileSync(packagePath(path), 'utf8');
export const readPackageJson = <T>(path: string): T => JSON.parse(readPackageFile(path)) as T;
export const loadPackageModule = <T>(path: string): T =>
  createRequire(import.meta.url)(packagePath(path)) as T;

function isInstalled(): boolean {
  if (!existsSync(packagePath('.package-lock.json'))) return false;
  const installed = readPackageJson<Lock>('.package-lock.json').packages;
  const wanted = (JSON.parse(readFileSync(inFolder('package-lock.json'), 'utf8')) as Lock).packages;
  return Object.entries(wanted).every(([path, { version }]) => !path || installed[path]?.version === version);
}

export function installSources(): void {
  if (isInstalled()) return;
  // npm's report goes to stderr, to stay out of a list that is being piped.
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: inFolder('.'), stdio: ['ignore', 2, 2] });
}
