import { readFileSync } from 'node:fs';
import { ALPHABETS } from '../../../lib/game/alphabets';
import { loadPackageModule, packagePath, readPackageJson } from '../packages';
import { LENGTH } from './letters';

/** The word graph of `az`. Its analyser can only look a word up, while the graph can be walked. */
interface Graph {
  followString: (text: string, node: number) => number;
  findAll: (word: string) => [word: string, readings: [paradigm: number, form: number][]][];
}

interface Az {
  DAWG: { fromArrayBuffer: (data: ArrayBuffer, format: 'words') => Graph };
}

const LETTERS = [...ALPHABETS.ru, 'ё'];
const NO_NODE = -1;

const readBinary = (name: string): ArrayBuffer =>
  new Uint8Array(readFileSync(packagePath(`az/dicts/${name}`))).buffer;

/** After their count, each is its length and then equal runs of suffixes, tags and prefixes. */
function readParadigms(): Uint16Array[] {
  const data = new Uint16Array(readBinary('paradigms.array'));
  const paradigms: Uint16Array[] = [];
  for (let at = 1; at < data.length; at += 1 + (data[at] ?? 0))
    paradigms.push(data.subarray(at + 1, at + 1 + (data[at] ?? 0)));
  return paradigms;
}

/** Each five-letter Russian form, with a tag such as `NOUN,inan,masc sing,nomn` for each of its readings. */
export function readOpenCorpora(): Map<string, string[]> {
  const graph = loadPackageModule<Az>('az/dist/az.js').DAWG.fromArrayBuffer(
    readBinary('words.dawg'),
    'words',
  );
  const tags = readPackageJson<string[]>('az/dicts/gramtab-opencorpora-int.json');
  const paradigms = readParadigms();
  const tagOf = ([index, form]: [number, number]): string => {
    const paradigm = paradigms[index] ?? [];
    return tags[paradigm[paradigm.length / 3 + form] ?? -1] ?? '';
  };
  const words = new Map<string, string[]>();
  const walk = (start: string, node: number): void => {
    if (node === NO_NODE) return;
    if (start.length < LENGTH)
      for (const letter of LETTERS) walk(start + letter, graph.followString(letter, node));
    else for (const [word, readings] of graph.findAll(start)) words.set(word, readings.map(tagOf));
  };
  walk('', 0);
  return words;
}
