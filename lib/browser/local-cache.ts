import { isWeb } from './edition';

// Pages cache what they need before extension storage can answer in `localStorage`, which is synchronous.
// Each entry starts with a checksum, so that an entry that is damaged in any way counts as missing.

// The web edition may share its origin, and so its `localStorage`, with other sites.
const PREFIX = isWeb ? 'wordish-' : '';

/** Hashes four bytes at a time, because the cached strings are long and each page checks them as it opens. */
function checksum(text: string): number {
  const bytes = new TextEncoder().encode(`${text}   `);
  const words = new Int32Array(bytes.buffer, 0, bytes.length >> 2);
  let hash = bytes.length;
  for (let index = 0; index < words.length; index++) hash = Math.imul(hash ^ words[index]!, 0x01000193);
  return hash;
}

export const withChecksum = (json: string): string => `${checksum(json)} ${json}`;

/** Returns undefined if the entry is missing or damaged, or if there is no `localStorage`, as in the background. */
export function readCache<T>(key: string): T | undefined {
  try {
    const entry = localStorage.getItem(PREFIX + key) ?? '';
    const json = entry.slice(entry.indexOf(' ') + 1);
    return parseInt(entry) === checksum(json) ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(key: string, value: object): void {
  try {
    localStorage.setItem(PREFIX + key, withChecksum(JSON.stringify(value)));
  } catch {
    // Without the entry, the next page only opens more slowly.
  }
}
