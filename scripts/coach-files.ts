import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Language, WordLength } from '../lib/game/language';
import { LIST_NAMES, openersPath, type CoachFiles, type ListFiles } from '../lib/coach/files';

export const inPublic = (path: string): string => resolve(import.meta.dirname, '../public', path);

export const readWordFile = (language: Language, length: WordLength, name: string): string =>
  readFileSync(inPublic(`words/${language}/${length}/${name}.txt`), 'utf8');

export function readListFiles(language: Language, length: WordLength): ListFiles {
  return Object.fromEntries(
    LIST_NAMES.map((name) => [name, readWordFile(language, length, name)]),
  ) as ListFiles;
}

export function readCoachFiles(language: Language, length: WordLength): CoachFiles {
  return {
    ...readListFiles(language, length),
    openers: readFileSync(inPublic(openersPath(language)), 'utf8'),
  };
}

export function hashOfLists(files: ListFiles): string {
  const lists = LIST_NAMES.map((name) => files[name]);
  return createHash('sha256').update(lists.join('\0')).digest('hex').slice(0, 16);
}
