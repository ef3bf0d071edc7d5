// This has a file of its own because the bundler keeps the library wherever it is imported, even if it is not called.
import { stringify } from 'safe-stable-stringify';

/** Gives equal values the same JSON, whatever order a browser or an editor put their keys in. */
export const canonicalJson = (value: unknown): string => stringify(value) ?? '';
