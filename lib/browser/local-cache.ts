import { fnv1a } from '../game/hash';

// Pages cache what they need before extension storage can answer in `localStorage`, which is synchronous.
// Each entry starts with a checksum, so that an entry that is damaged in any way counts as missing.

export const withChecksum = (json: string): string => `${fnv1a(json)} ${json}`;

/** Returns undefined if the entry is missing or damaged, or if there is no `localStorage`, as in the background. */
export function readCache<T>(key: string): T | undefined {
  try {
    const entry = localStorage.getItem(key) ?? '';
    const json = entry.slice(entry.indexOf(' ') + 1);
    return parseInt(entry) === fnv1a(json) ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(key: string, value: object): void {
  try {
    localStorage.setItem(key, withChecksum(JSON.stringify(value)));
  } catch {
    // Without the entry, the next page only opens more slowly.
  }
}
