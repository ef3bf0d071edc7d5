import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../../command';
import { withDebianPackages } from '../debian';
import { LENGTH, played } from '../languages/letters';
import { asText } from '../text';

// Rewrites sv.txt. It needs lt-print, which is in Debian's lttoolbox-dev.

const PACKAGE = 'apertium-swe-nor=0.4.0-1';
const ANALYSER = 'usr/share/apertium/apertium-swe-nor/swe-nob.automorf.bin';

const HEADER = [
  `# The five-letter forms of apertium-swe, by Kevin Brubeck Unhammer, Francis M. Tyers and others, from ${PACKAGE}.`,
  '# GPL 3.0 or later: https://www.gnu.org/licenses/gpl-3.0.html',
  '# Written by `npm run words:apertium`.',
];

/** The tags of names, abbreviations and parts of compounds. */
const NOT_A_WORD = /^<(np|abbr|acr|cmp.*|compound-only-L)>$/;
const NO_LETTER = 'ε';

/** Walks a transducer in AT&T's format: a row is `from to letter output weight`, or `state weight` if a word may end there. */
function formsIn(transducer: string): string[] {
  const rows = transducer.split('\n').map((line) => line.trim().split('\t'));
  const byState = Map.groupBy(rows, ([state]) => state);
  const forms: string[] = [];
  const seen = new Set<string>();
  const walk = (state: string, form: string): void => {
    if (form.length > LENGTH || seen.has(`${state} ${form}`)) return;
    seen.add(`${state} ${form}`);
    for (const [, next = '', letter, output = ''] of byState.get(state) ?? []) {
      if (letter === undefined) forms.push(form);
      else if (/^\p{Ll}$/u.test(letter) && !NOT_A_WORD.test(output))
        walk(next, letter === NO_LETTER ? form : form + letter);
    }
  };
  walk('0', '');
  return forms;
}

runCommand(async () => {
  const printed = withDebianPackages([PACKAGE], (folder) =>
    execFileSync('lt-print', [join(folder, ANALYSER)], { encoding: 'utf8', maxBuffer: Infinity }),
  );
  // The part that knows web addresses takes any letters at all.
  const lexicons = printed.split(/^--\n/m).filter((transducer) => !transducer.includes('<url>'));
  const forms = new Set(lexicons.flatMap(formsIn));
  const words = [...forms].filter((form) => played('sv', form)).sort();
  writeFileSync(new URL('sv.txt', import.meta.url), asText([...HEADER, ...words]));
});
