import { isPlainObject } from 'es-toolkit';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields => isPlainObject(value);

/** Compares by code units, because every browser must sort alike whatever its language. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function sortedByKey<T>(entries: Iterable<[string, T]>): [string, T][] {
  return [...entries].sort(([a], [b]) => compareText(a, b));
}

const LONGEST_NAME = 40;

/** Makes an entry's name from a file safe to show and to store. */
export function shortName(name: string): string {
  return name.slice(0, LONGEST_NAME).toWellFormed();
}
