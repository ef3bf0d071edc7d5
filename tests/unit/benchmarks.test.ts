import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// No suite runs the benchmarks, and Vitest gives a module things that plain Node does not, such as `import.meta.env`.
test('every module that a benchmark takes from lib/ loads in plain Node', () => {
  const modules = globSync('tests/bench/**/*.ts').flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '(?:\.\.\/)+(lib\/[^']+)'/g)].map(([, path]) => path),
  );
  expect(modules).toContain('lib/coach/lexicon');

  const program = [...new Set(modules)].map((path) => `import './${path}';`).join('\n');
  const run = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', program], {
    encoding: 'utf8',
  });
  expect(run.status, run.stderr).toBe(0);
});
