import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

test('no component holds a colour', () => {
  const files = globSync(['components/**/*.{vue,css}', 'assets/styles/{base,controls,tiles}.css']);
  const colour =
    /#[0-9a-f]{3,8}\b(?![\w-])|\b(rgb|hsl|hwb|lab|lch|oklab|oklch)a?\(|[\s:](white|black|red|green|blue|gr[ae]y)[\s;]/i;
  const stylesOf = (file) =>
    readFileSync(file, 'utf8').replace(/^[^]*?(<style|$)/, (all) => (file.endsWith('.vue') ? '' : all));
  expect(files.length).toBeGreaterThan(30);
  expect(files.filter((file) => colour.test(stylesOf(file).replace(/\/\*[^]*?\*\//g, '')))).toEqual([]);
});

test('no folder of lib/ imports one that leads back to it', () => {
  const folderOf = (path) => path.split(/[\\/]/)[1];
  let edges = globSync('lib/**/*.ts').flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'/g)]
      .map(([, source]) => [folderOf(file), folderOf(join(dirname(file), source))])
      .filter(([from, to]) => from !== to),
  );
  expect(edges).toContainEqual(['moves', 'modes']);
  // Dropping each import of a folder that has none left leaves only the circles.
  for (let before; before !== edges.length;) {
    before = edges.length;
    edges = edges.filter(([, to]) => edges.some(([from]) => from === to));
  }
  expect(edges).toEqual([]);
});

test.each([
  ['lib/game/score.ts', '../storage/transaction'],
  ['lib/storage/transaction.ts', '@/stores/play/game'],
  ['lib/storage/transaction.ts', 'vue'],
  ['stores/play/game.ts', '../../components/views'],
  ['stores/play/game.ts', '@/composables/actions'],
  ['components/views.ts', '@/lib/storage/transaction'],
])('ESLint stops %s from importing %s', async (filePath, source) => {
  const [{ messages }] = await new ESLint().lintText(`export { thing } from '${source}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['@typescript-eslint/no-restricted-imports']);
});
