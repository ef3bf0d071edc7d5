import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { causeOf, onProblem, type StorageProblem } from '@/lib/storage/problems';
import { damageNoticeSlot, NewerFormatError, syncFullNoticeSlot, transact } from '@/lib/storage/transaction';
import { text } from '@/lib/text/catalogue';
import { useStoredValues } from '@/stores/storage/values';

const STORED_NOTICES = [
  { slot: damageNoticeSlot, name: 'damaged' },
  { slot: syncFullNoticeSlot, name: 'syncFull' },
] as const;

function problemText(problem: StorageProblem): string {
  return 'cause' in problem ? text.storage[problem.kind](problem) : text.storage[problem.kind];
}

/** Trouble with storage. Unlike a status message, it stays until it is dismissed. */
export const useStorageProblems = defineStore('storage-problems', () => {
  const stored = useStoredValues();
  const latest = shallowRef<StorageProblem>();
  onProblem((problem) => (latest.value = problem));

  const waiting = computed(() => STORED_NOTICES.find(({ slot }) => stored.get(slot)));
  const notice = computed(() =>
    latest.value ? problemText(latest.value) : waiting.value && text.storage[waiting.value.name],
  );

  /** Runs a write. If it fails, the player is told and the result is undefined. */
  async function attempt<T>(write: () => Promise<T>): Promise<T | undefined> {
    try {
      return await write();
    } catch (error) {
      latest.value =
        error instanceof NewerFormatError
          ? { kind: 'newer', key: error.key }
          : { kind: 'write-failed', cause: causeOf(error) };
      return undefined;
    }
  }

  async function dismiss(): Promise<void> {
    const slot = latest.value ? latest.value.kind === 'damaged' && damageNoticeSlot : waiting.value?.slot;
    latest.value = undefined;
    if (!slot) return;
    stored.put(slot, undefined);
    await attempt(() => transact(async (storage) => storage.remove(slot)));
  }

  return { notice, attempt, dismiss };
});
