import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Unpacks Debian packages into a folder that lasts while `read` runs. It needs apt-get and dpkg, but not root. */
export function withDebianPackages<T>(packages: readonly string[], read: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'wordish-debian-'));
  try {
    execFileSync('apt-get', ['download', ...packages], { cwd: folder, stdio: 'inherit' });
    for (const file of readdirSync(folder)) execFileSync('dpkg', ['-x', file, '.'], { cwd: folder });
    return read(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
