import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, test } from 'vitest';
import { scripts } from '../../package.json';

const PAGES = globSync(['*.md', '{docs,store,tests/fixtures}/**/*.md']);

const read = (path) => readFileSync(path, 'utf8');
const withoutCodeBlocks = (markdown) => markdown.replace(/^```[^]*?^```/gm, '');
const matchesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);

/** GitHub names a heading's anchor in lower case, with hyphens for spaces and no other punctuation. */
const anchorsIn = (path) =>
  matchesIn(withoutCodeBlocks(read(path)), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** Returns the links and pictures that lead to a file of the project, each with that file and its anchor. */
function localLinks(page, markdown = read(page)) {
  return matchesIn(withoutCodeBlocks(markdown), /(?:\]\(|(?:src|href)="|^\[.+\]: )([^)"\s]+)/gm)
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [path, anchor] = link.split('#');
      return { link, anchor, file: path ? join(dirname(page), path) : page };
    });
}

const brokenLinks = (page, markdown = read(page)) =>
  localLinks(page, markdown)
    .filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor)))
    .map(({ link }) => link);

test('a link to a missing file, heading or picture counts as broken', () => {
  const markdown =
    '[a](gone.md) [b](docs/data.md#gone) [c](docs/data.md#keys) [d](#gone) <img src="gone.png">';
  expect(brokenLinks('README.md', markdown)).toEqual(['gone.md', 'docs/data.md#gone', '#gone', 'gone.png']);
});

test.each(PAGES)('%s has no broken link', (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test.each(PAGES.filter((page) => page !== 'CHANGELOG.md'))(
  '%s names only paths and scripts that exist',
  (page) => {
    const paths = matchesIn(
      read(page),
      /`((?:\.ci|assets|components|composables|entrypoints|lib|locales|public|scripts|stores?|tests|web)\/[\w./-]*)`/g,
    );
    expect(paths.filter((path) => !existsSync(path))).toEqual([]);
    expect(matchesIn(read(page), /npm run (?:-s )?([\w:-]+)/g).filter((name) => !(name in scripts))).toEqual(
      [],
    );
  },
);

test('some page links to every page and picture of the docs', () => {
  const linked = new Set(PAGES.flatMap((page) => localLinks(page).map(({ file }) => file)));
  const files = globSync('docs/**/*.*').map((file) => normalize(file));
  expect(files).toContain(normalize('docs/manual/playing.md'));
  expect(files.filter((file) => !linked.has(file))).toEqual([]);
});

test('comments name only pages that exist', () => {
  const named = globSync('{components,composables,entrypoints,lib,stores,tests,web}/**/*.{ts,vue}').flatMap(
    (file) => matchesIn(read(file), /^\s*(?:\/\/|\/?\*).*?(docs\/[\w/-]+\.md)/gm),
  );
  expect(named).toContain('docs/data.md');
  expect(named.filter((page) => !existsSync(page))).toEqual([]);
});
