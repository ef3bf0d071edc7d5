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

/** Each import, of types too, as the two files' paths without their endings. */
function importsIn(pattern) {
  const nameOf = (path) => path.replaceAll('\\', '/').replace(/(\/index)?(\.ts)?$/, '');
  return globSync(pattern).flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '((?:\.|@\/)[^']*)'/g)].map(([, source]) => [
      nameOf(file),
      nameOf(source.startsWith('@/') ? source.slice(2) : join(dirname(file), source)),
    ]),
  );
}

/** Dropping each import that no other leads to, or that leads to no other, leaves only the circles. */
function circlesIn(edges) {
  const starts = new Set(edges.map(([from]) => from));
  const ends = new Set(edges.map(([, to]) => to));
  const left = edges.filter(([from, to]) => ends.has(from) && starts.has(to));
  return left.length === edges.length ? left : circlesIn(left);
}

test('no folder of lib/ imports one that leads back to it', () => {
  const edges = importsIn('lib/**/*.ts')
    .map((files) => files.map((file) => file.split('/')[1]))
    .filter(([from, to]) => from !== to);
  expect(edges).toContainEqual(['moves', 'modes']);
  expect(circlesIn(edges)).toEqual([]);
});

test('no file imports one that leads back to it', () => {
  const edges = importsIn('{components,composables,stores,lib,scripts}/**/*.{ts,vue}');
  expect(circlesIn(edges)).toEqual([]);
  expect(circlesIn([...edges, ['lib/modes', 'stores/play/game']])).toContainEqual([
    'stores/play/game',
    'lib/modes',
  ]);
});

test.each([
  ['lib/game/score.ts', '../storage/transaction'],
  ['lib/storage/transaction.ts', '@/stores/play/game'],
  ['lib/storage/transaction.ts', 'vue'],
  ['stores/play/game.ts', '../../components/views'],
  ['stores/play/game.ts', '@/composables/play/actions'],
  ['components/views.ts', '@/lib/storage/transaction'],
])('ESLint stops %s from importing %s', async (filePath, source) => {
  const [{ messages }] = await new ESLint().lintText(`export { thing } from '${source}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['@typescript-eslint/no-restricted-imports']);
});
