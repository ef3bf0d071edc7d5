import * as v from 'valibot';
import type { Slot } from '../transaction';

const schema = v.object({ board: v.string(), guesses: v.array(v.string()) });

/** The last daily that the coach found flawless as it ended, so that an opening page need not ask. */
export const flawlessSlot: Slot<v.InferOutput<typeof schema>> = {
  key: 'flawless',
  format: { version: 1, isDerived: true, schema },
};
