import { createHash } from 'node:crypto';

const SEED = 'wordish-daily';

/** Orders the words by a seeded hash, which gives the same shuffle on every machine. */
export function shuffle(words: readonly string[]): string[] {
  return words
    .map((word) => ({ word, key: createHash('sha256').update(`${SEED}:${word}`).digest('hex') }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ word }) => word);
}
