import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { causeOf, onProblem, type StorageProblem } from '@/lib/storage/problems';
import { damageNoticeSlot, NewerFormatError, transact } from '@/lib/storage/record';
import { gameText } from '@/lib/strings/game';
import { useStored } from './stored';

/** Trouble with storage. Unlike a message, it stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const stored = useStored();
  const latest = shallowRef<StorageProblem>();
  onProblem((problem) => (latest.value = problem));

  const text = computed(() => {
    const problem = latest.value ?? (stored.get(damageNoticeSlot) && { kind: 'damaged' as const, key: '' });
    return problem && gameText.problem(problem);
  });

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
    const showsDamage = (latest.value?.kind ?? 'damaged') === 'damaged';
    latest.value = undefined;
    if (!showsDamage) return;
    stored.put(damageNoticeSlot, undefined);
    await attempt(() => transact(async (storage) => storage.remove(damageNoticeSlot)));
  }

  return { text, attempt, dismiss };
});
