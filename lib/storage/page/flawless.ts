import * as v from 'valibot';
import type { StorageItem } from '../transaction';

const schema = v.object({ board: v.string(), guesses: v.array(v.string()) });

/** The latest daily that the coach rated flawless. It is stored so that a page can show this without starting the coach. */
export const flawlessItem: StorageItem<v.InferOutput<typeof schema>> = {
  key: 'flawless',
  format: { version: 1, isDerived: true, schema },
};
