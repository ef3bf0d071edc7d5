import { buildSnapshot, type Snapshot } from './snapshot';

// Only fields that this version does not know can take an entry past these. Chrome's storage cuts a value off at
// 100 levels, and Firefox's sync refuses every write that holds 128 levels or half of a surrogate pair.
export const MAX_ENTRY_DEPTH = 32;
export const MAX_ENTRY_BYTES = 8192;

const LIMIT_FLAWS = ['too-deep', 'too-long', 'broken-text'] as const;
export type LimitError = (typeof LIMIT_FLAWS)[number];

export const isLimitError = (kind: string): boolean => LIMIT_FLAWS.includes(kind as LimitError);

function flawWithin(value: unknown, levels: number): LimitError | undefined {
  if (typeof value === 'string') return value.isWellFormed() ? undefined : 'broken-text';
  if (typeof value !== 'object' || value === null) return undefined;
  if (levels === 0) return 'too-deep';
  for (const part of Array.isArray(value) ? value : [...Object.keys(value), ...Object.values(value)]) {
    const flaw = flawWithin(part, levels - 1);
    if (flaw) return flaw;
  }
  return undefined;
}

/** Names the limit that an entry breaks, if any. It stops at the depth limit, so no nesting can overflow the stack. */
export function brokenLimit(entry: unknown): LimitError | undefined {
  const flaw = flawWithin(entry, MAX_ENTRY_DEPTH);
  if (flaw) return flaw;
  const json = JSON.stringify(entry) ?? '';
  // No character takes more than three bytes for each of its code units.
  const isShort =
    json.length * 3 <= MAX_ENTRY_BYTES || new TextEncoder().encode(json).length <= MAX_ENTRY_BYTES;
  return isShort ? undefined : 'too-long';
}

/** Returns the entries that are within the limits, and the names of the others. */
export function withinLimits(snapshot: Snapshot): { usable: Snapshot; overLimits: string[] } {
  const overLimits: string[] = [];
  const usable = buildSnapshot((part) => {
    const within = new Map(snapshot[part]);
    for (const [key, entry] of within) {
      if (!brokenLimit(key) && !brokenLimit(entry)) continue;
      within.delete(key);
      // The last part of any other key is enough to find the entry by.
      overLimits.push(part === 'settings' ? key : key.slice(key.lastIndexOf(':') + 1));
    }
    return within;
  });
  return { usable, overLimits };
}
