import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { draftsItem, saveDrafts, withDraft, type Draft, type Drafts } from '@/lib/storage/page/drafts';
import { onProblem } from '@/lib/storage/problems';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** The half-typed rows, shared live with every other page. */
export const useDrafts = defineStore('drafts', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const drafts = shallowRef<Drafts>();
  let awaitedStamp: string | undefined;
  let lastWrite: Promise<unknown> = Promise.resolve();
  let isFromNewerVersion = false;

  onProblem((problem) => {
    if (problem.kind === 'newer' && problem.key === draftsItem.key) isFromNewerVersion = true;
  });

  // Storage reports this page's own writes back to it. A value that arrives before the report of the last write is
  // older than what the page shows, and would make the row flicker.
  watch(
    () => stored.get(draftsItem),
    (incoming) => {
      if (awaitedStamp !== undefined && incoming?.stamp !== awaitedStamp) return;
      awaitedStamp = undefined;
      drafts.value = incoming;
    },
    { flush: 'sync', immediate: true },
  );

  function save(draft: Draft): void {
    const next = withDraft(drafts.value, draft);
    drafts.value = next;
    if (isFromNewerVersion) return;
    awaitedStamp = next.stamp;
    lastWrite = problems.attempt(() =>
      saveDrafts(next).catch((error: unknown) => {
        if (awaitedStamp === next.stamp) awaitedStamp = undefined;
        throw error;
      }),
    );
  }

  return {
    save,
    whenSaved: (): Promise<unknown> => lastWrite,
    of: (board: string): Draft | undefined => drafts.value?.rows.find((row) => row.board === board),
    clear: (board: string): void => save({ board, row: 0, letters: '', waiting: [] }),
  };
});
