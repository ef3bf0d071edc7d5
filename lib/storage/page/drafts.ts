import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { Row } from '../../input/row';
import { countSchema } from '../schemas';
import { encode, type StorageItem } from '../transaction';

/** The half-typed row of one board. It is ignored once that row holds a guess. */
export interface Draft extends Row {
  /** The storage key of the board's game. */
  board: string;
  row: number;
  /** Enter and the keys after it, until the guess is stored. If the page closes before then, the next page replays them. */
  waiting: string[];
}

export interface Drafts {
  /** A random id of the write, by which a page recognises its own write among storage's change events. */
  stamp: string;
  rows: Draft[];
}

const MAX_DRAFTS = 12;

export const draftsItem: StorageItem<Drafts> = {
  key: 'drafts',
  format: {
    version: 1,
    schema: v.looseObject({
      stamp: v.string(),
      rows: v.array(
        v.looseObject({
          board: v.string(),
          row: countSchema,
          letters: v.string(),
          cursor: v.optional(countSchema),
          waiting: v.array(v.string()),
        }),
      ),
    }),
  },
};

export function withDraft(drafts: Drafts | undefined, draft: Draft): Drafts {
  const rows = drafts?.rows ?? [];
  const previous = rows.find((row) => row.board === draft.board);
  const others = rows.filter((row) => row !== previous).slice(0, MAX_DRAFTS - 1);
  return {
    ...drafts,
    stamp: Math.random().toString(36).slice(2),
    rows: [{ ...previous, cursor: undefined, ...draft }, ...others],
  };
}

/**
 * This is the only write that takes no lock. It is sent in the same task as the key press, so it is stored even if
 * the popup closes straight afterwards.
 */
export function saveDrafts(drafts: Drafts): Promise<void> {
  return browser.storage.local.set({ [draftsItem.key]: encode(draftsItem.format, drafts) });
}
