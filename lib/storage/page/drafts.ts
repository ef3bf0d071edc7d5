import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { countSchema, storedObject } from '../schemas';
import { encode, type StorageItem } from '../transaction';

const draftSchema = storedObject({
  /** The storage key of the board's game. */
  board: v.string(),
  row: countSchema,
  letters: v.string(),
  cursor: v.optional(countSchema),
  /** Enter and the keys after it, until the guess is stored. If the page closes before then, the next page replays them. */
  waiting: v.array(v.string()),
});
/** The half-typed row of one board. It is ignored once that row holds a guess. */
export type Draft = v.InferOutput<typeof draftSchema>;

const schema = storedObject({
  /** A random id of the write, by which a page recognises its own write among storage's change events. */
  stamp: v.string(),
  rows: v.array(draftSchema),
});
export type Drafts = v.InferOutput<typeof schema>;

const MAX_DRAFTS = 12;

export const draftsItem: StorageItem<Drafts> = { key: 'drafts', format: { version: 1, schema } };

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
