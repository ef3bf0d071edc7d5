import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { draftsSlot, saveDrafts, withDraft, type Draft, type Drafts } from '@/lib/storage/drafts';
import { onProblem } from '@/lib/storage/problems';
import { useNotices } from './notices';
import { useStored } from './stored';

/** The half-typed rows, shared live with every other page. */
export const useDrafts = defineStore('drafts', () => {
  const [stored, notices] = [useStored(), useNotices()];
  const drafts = shallowRef<Drafts>();
  let awaitedStamp: string | undefined;
  let isFromNewerVersion = false;

  onProblem((problem) => {
    if (problem.kind === 'newer' && problem.key === draftsSlot.key) isFromNewerVersion = true;
  });

  // Whatever arrives before the echo of this page's last write is older than it, and would flicker.
  watch(
    () => stored.get(draftsSlot),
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
    void notices.attempt(() =>
      saveDrafts(next).catch((error: unknown) => {
        if (awaitedStamp === next.stamp) awaitedStamp = undefined;
        throw error;
      }),
    );
  }

  return {
    save,
    of: (board: string): Draft | undefined => drafts.value?.rows.find((row) => row.board === board),
    clear: (board: string): void => save({ board, row: 0, letters: '', waiting: [] }),
  };
});
