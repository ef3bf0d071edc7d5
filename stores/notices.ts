import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { causeOf, onProblem, type StorageProblem } from '@/lib/storage/problems';
import { damageNoticeSlot, NewerFormatError, syncFullNoticeSlot, transact } from '@/lib/storage/record';
import { gameText } from '@/lib/strings/game';
import { useStored } from './stored';

const STORED_NOTICES = [
  { slot: damageNoticeSlot, text: gameText.problem({ kind: 'damaged', key: '' }) },
  { slot: syncFullNoticeSlot, text: gameText.syncFull },
];

/** Trouble with storage. Unlike a message, it stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const stored = useStored();
  const latest = shallowRef<StorageProblem>();
  onProblem((problem) => (latest.value = problem));

  const waiting = computed(() => STORED_NOTICES.find(({ slot }) => stored.get(slot)));
  const text = computed(() => (latest.value ? gameText.problem(latest.value) : waiting.value?.text));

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

  return { text, attempt, dismiss };
});
