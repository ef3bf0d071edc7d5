import { readFileSync } from 'node:fs';

export const readPublic = (path) => readFileSync(`public/${path}`, 'utf8');

export const readLines = (length, name) => readPublic(`words/en/${length}/${name}.txt`).trimEnd().split('\n');

export const words = (text) => text.trim().split(/\s+/);

/** Those of the words that the named list of their length holds. */
export function listedIn(name, candidates) {
  const listed = new Set([4, 5, 6, 7].flatMap((length) => readLines(length, name)));
  return candidates.filter((word) => listed.has(word));
}
