import { ref, watch, type Ref } from 'vue';
import { causeOf, reportProblem } from '@/lib/storage/problems';
import { useReveal } from '@/stores/play/reveal';

interface Followed<Change> {
  isLoaded: Ref<boolean>;
  /** Changes that have yet to be applied. */
  pending: Change[];
  applyPending: () => void;
}

/** Applies what is read, and then later changes in order. Those wait for the tiles, or they would give the ending away. */
export function followRecord<Change>(
  reading: Promise<Change>,
  apply: (change: Change) => void,
): Followed<Change> {
  const reveal = useReveal();
  const isLoaded = ref(false);
  const pending: Change[] = [];

  function applyPending(): void {
    if (!isLoaded.value || reveal.isRevealing) return;
    for (const change of pending.splice(0)) apply(change);
  }

  watch(() => reveal.isRevealing, applyPending);
  reading
    .then(apply, (error: unknown) => reportProblem({ kind: 'read-failed', cause: causeOf(error) }))
    .finally(() => {
      isLoaded.value = true;
      applyPending();
    });
  return { isLoaded, pending, applyPending };
}
