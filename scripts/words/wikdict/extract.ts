import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../../command';
import { withDebianPackages } from '../debian';
import type { Code } from '../languages/code';
import { asText, contentLines } from '../text';
import { readArticles } from './dictd';
import { extractFile, formatHeadword } from './headwords';
import { Tally } from './tally';

// Rewrites the extracts from the Debian packages in packages.txt.

const BY_FREEDICT_CODE: Record<string, Code> = {
  spa: 'es',
  fra: 'fr',
  deu: 'de',
  por: 'pt',
  ita: 'it',
  nld: 'nl',
  pol: 'pl',
  swe: 'sv',
  tur: 'tr',
  rus: 'ru',
};

const HEADER = [
  '# From WikDict, by Karl Bartel and the contributors to Wiktionary.',
  '# CC BY-SA 3.0: https://creativecommons.org/licenses/by-sa/3.0/',
  '# Written by `npm run words:wikdict`, as word|number of dictionaries|parts of speech',
];

function writeExtract(code: Code, tally: Tally): void {
  const lines = tally.headwords().map(([spelling, headword]) => formatHeadword(spelling, headword));
  writeFileSync(extractFile(code), asText([...HEADER, ...lines.sort()]));
}

runCommand(async () => {
  const packages = contentLines(readFileSync(extractFile('packages'), 'utf8'));
  const tallies = new Map(
    Object.entries(BY_FREEDICT_CODE).map(([name, code]) => [name, { code, tally: new Tally(code) }]),
  );
  withDebianPackages(packages, (folder) => {
    for (const name of packages) {
      const [dictionary = '', from = '', to = ''] = /freedict-(\w+)-(\w+)/.exec(name) ?? [];
      for (const article of readArticles(join(folder, 'usr/share/dictd', dictionary))) {
        tallies.get(from)?.tally.addHeadword(article, dictionary);
        tallies.get(to)?.tally.addTranslations(article, dictionary);
      }
    }
  });
  for (const { code, tally } of tallies.values()) writeExtract(code, tally);
});
