import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Language, WordLength } from '../lib/game/language';
import { openersPath, type CoachFiles } from '../lib/coach/messages';

type ListFiles = Omit<CoachFiles, 'openers'>;

export const inPublic = (path: string): string =>
  fileURLToPath(new URL(`../public/${path}`, import.meta.url));

export function readListFiles(language: Language, length: WordLength): ListFiles {
  const read = (name: string): string =>
    readFileSync(inPublic(`words/${language}/${length}/${name}.txt`), 'utf8');
  return { answers: read('answers'), guesses: read('guesses'), sensitive: read('sensitive') };
}

export function readCoachFiles(language: Language, length: WordLength): CoachFiles {
  return {
    ...readListFiles(language, length),
    openers: readFileSync(inPublic(openersPath(language)), 'utf8'),
  };
}

export function hashOfLists({ answers, guesses, sensitive }: ListFiles): string {
  return createHash('sha256').update([answers, guesses, sensitive].join('\0')).digest('hex').slice(0, 16);
}
