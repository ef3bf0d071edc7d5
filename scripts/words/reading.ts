import { readFileSync } from 'node:fs';
import { runCommand } from '../command';
import { CODES, parseCode } from './languages/index';
import { report, TOPICS } from './languages/reports';
import { installSources } from './packages';

// Prints what a reader of a language's lists needs. It applies the labels itself, so no build need come first.

const readInput = (): string[] => (process.stdin.isTTY ? [] : [readFileSync(0, 'utf8')]);

runCommand(async () => {
  const [name, what, ...given] = process.argv.slice(2);
  const topic = TOPICS.find((known) => known === what);
  if (!name || !topic)
    throw new Error(`Usage: npm run words:read -- <${CODES.join('|')}> <${TOPICS.join('|')}> [word…]`);
  const code = parseCode(name);
  const texts = topic === 'unknown' && given.length === 0 ? readInput() : given;
  installSources();
  console.log(
    report(
      code,
      topic,
      texts
        .join(' ')
        .normalize('NFC')
        .match(/\p{L}+/gu) ?? [],
    ),
  );
});
