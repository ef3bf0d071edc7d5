import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

export interface Article {
  headword: string;
  /** WikDict's name for the part of speech, or an empty string. */
  part: string;
  translations: string[];
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

const fromBase64 = (digits: string): number =>
  [...digits].reduce((sum, digit) => sum * 64 + DIGITS.indexOf(digit), 0);

/** After the heading come lines of translations, numbered if there are several, each followed by its glosses. */
function parseArticle(text: string): Article {
  const [heading = '', ...lines] = text.normalize('NFC').trimEnd().split('\n');
  const translations: string[] = [];
  let glosses = 0;
  let groups = 0;
  lines.forEach((line, index) => {
    const number = `${groups + 1}. `;
    // Dutch glosses have numbers of their own, so of two like lines after a translation the first is a gloss.
    const isNumberedGloss = glosses < groups && lines[index + 1]?.startsWith(number);
    if (index === 0 || (lines[0]?.startsWith('1. ') && line.startsWith(number) && !isNumberedGloss)) {
      groups++;
      translations.push(...line.replace(/^\d+\. | \d+\.$/g, '').split(', '));
    } else if (!/^ \d+\.$/.test(line)) glosses++;
  });
  return {
    headword: heading.replace(/ [/<].*/, ''),
    part: /<(\w+)[^<]*>$/.exec(heading)?.[1] ?? '',
    translations,
  };
}

/** The articles of a dictionary in dictd's format. `path` lacks the extension. */
export function readArticles(path: string): Article[] {
  const data = gunzipSync(readFileSync(`${path}.dict.dz`));
  const places = readFileSync(`${path}.index`, 'utf8').matchAll(/^(?!00-?database).*\t(\S+)\t(\S+)$/gm);
  return [...places].map(([, offset = '', length = '']) =>
    parseArticle(data.toString('utf8', fromBase64(offset), fromBase64(offset) + fromBase64(length))),
  );
}
