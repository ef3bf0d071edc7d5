import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { causeOf, onProblem, type StorageProblem } from '@/lib/storage/problems';
import { damageNoticeItem, NewerFormatError, syncFullNoticeItem, transact } from '@/lib/storage/transaction';
import { text } from '@/lib/text/catalogue';
import { useStoredValues } from '@/stores/storage/values';

const STORED_NOTICES = [
  { item: damageNoticeItem, name: 'damaged' },
  { item: syncFullNoticeItem, name: 'syncFull' },
] as const;

function problemText(problem: StorageProblem): string {
  return 'cause' in problem ? text.storage[problem.kind](problem) : text.storage[problem.kind];
}

/** Holds the notice about a problem with storage. Unlike a status message, it stays until it is dismissed. */
export const useStorageProblems = defineStore('storage-problems', () => {
  const stored = useStoredValues();
  const latest = shallowRef<StorageProblem>();
  onProblem((problem) => (latest.value = problem));

  const waiting = computed(() => STORED_NOTICES.find(({ item }) => stored.get(item)));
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
    const item = latest.value ? latest.value.kind === 'damaged' && damageNoticeItem : waiting.value?.item;
    latest.value = undefined;
    if (!item) return;
    stored.put(item, undefined);
    await attempt(() => transact(async (storage) => storage.remove(item)));
  }

  return { notice, attempt, dismiss };
});
