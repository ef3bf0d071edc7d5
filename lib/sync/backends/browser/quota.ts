export interface Quota {
  bytes: number;
  bytesPerItem: number;
  items: number;
}

/** Chrome and Firefox have the same limits, but Firefox does not expose them. */
export const SYNC_QUOTA: Quota = { bytes: 102_400, bytesPerItem: 8192, items: 512 };

// Firefox counts the punctuation around each item too.
const PUNCTUATION = 6;
// Chrome writes a number beyond 32 bits as 1.797768000123e+12.
const EXPONENT = 6;

/** Returns a size that is no less than what either browser charges for the item. */
export function quotaBytesOf(key: string, value: unknown): number {
  let exponents = 0;
  const json = JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'number' && part !== (part | 0)) exponents += 1;
    return part;
  });
  const asChromeEscapes = json.replace(/[<\u2028\u2029\u007f]/g, '\\u0000');
  return new TextEncoder().encode(key + asChromeEscapes).length + exponents * EXPONENT + PUNCTUATION;
}

/** Keeps count of the room that a set of items takes. */
export class QuotaBudget {
  private readonly sizes = new Map<string, number>();
  private used = 0;

  constructor(private readonly quota: Quota) {}

  /** Counts an item that stays whether it fits or not. */
  reserve(key: string, bytes: number): void {
    this.used += bytes - (this.sizes.get(key) ?? 0);
    this.sizes.set(key, bytes);
  }

  /** Counts an item in place of any with the same key, if it fits, and returns whether it does. */
  admit(key: string, bytes: number): boolean {
    const fits =
      bytes <= this.quota.bytesPerItem &&
      this.used - (this.sizes.get(key) ?? 0) + bytes <= this.quota.bytes &&
      (this.sizes.has(key) || this.sizes.size < this.quota.items);
    if (fits) this.reserve(key, bytes);
    return fits;
  }
}
