import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from '../../command';
import type { Code } from '../languages/code';
import { readFrequencies } from '../languages/frequencies';
import { DESCRIPTIONS } from '../languages/index';
import { installSources } from '../packages';
import { asText, contentLines } from '../text';
import { readArticles } from './dictd';
import { extractFile, formatHeadword } from './headwords';
import { Tally } from './tally';

// Rewrites the extracts from the Debian packages in packages.txt. It needs apt-get and dpkg, but not root.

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
  '# From WikDict, by Karl Bartel and the contributors to Wiktionary; meanings are shortened.',
  '# CC BY-SA 3.0: https://creativecommons.org/licenses/by-sa/3.0/',
  '# Written by `npm run words:wikdict`, as word|number of dictionaries|parts of speech|sense|sense…',
];

function unpack(packages: string[], folder: string): void {
  execFileSync('apt-get', ['download', ...packages], { cwd: folder, stdio: 'inherit' });
  for (const file of readdirSync(folder)) execFileSync('dpkg', ['-x', file, '.'], { cwd: folder });
}

function writeExtract(code: Code, tally: Tally): void {
  const { frequencyLists, minStanding } = DESCRIPTIONS[code];
  const { rank } = readFrequencies(code, frequencyLists);
  const lines = tally.headwords().map(([spelling, headword]) => {
    const mayBeAnswer = rank(spelling) < Infinity || headword.dictionaries >= minStanding;
    return formatHeadword(spelling, mayBeAnswer ? headword : { ...headword, senses: [] });
  });
  writeFileSync(extractFile(code), asText([...HEADER, ...lines.sort()]));
}

runCommand(async () => {
  installSources();
  const packages = contentLines(readFileSync(extractFile('packages'), 'utf8'));
  const tallies = new Map(
    Object.entries(BY_FREEDICT_CODE).map(([name, code]) => [name, { code, tally: new Tally(code) }]),
  );
  const folder = mkdtempSync(join(tmpdir(), 'wordish-wikdict-'));
  try {
    unpack(packages, folder);
    for (const name of packages) {
      const [dictionary = '', from = '', to = ''] = /freedict-(\w+)-(\w+)/.exec(name) ?? [];
      for (const article of readArticles(join(folder, 'usr/share/dictd', dictionary))) {
        tallies.get(from)?.tally.addHeadword(article, dictionary);
        tallies.get(to)?.tally.addTranslations(article, dictionary);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const { code, tally } of tallies.values()) writeExtract(code, tally);
});
