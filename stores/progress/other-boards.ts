import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { DatedGame } from '@/lib/game/game';
import type { Puzzle } from '@/lib/game/track';
import { otherBoardNoticeItem, otherBoardsItem } from '@/lib/storage/history/other-boards';
import { transact } from '@/lib/storage/transaction';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** The boards that lost to another browser's game of the same date, and the notice that tells of the latest. */
export const useOtherBoards = defineStore('other-boards', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();

  /** The list is empty until storage has answered. */
  function of(puzzle: Puzzle): DatedGame[] {
    const item = otherBoardsItem(puzzle);
    void stored.load([item]);
    return stored.get(item)?.games ?? [];
  }

  async function dismissNotice(): Promise<void> {
    stored.put(otherBoardNoticeItem, undefined);
    await problems.attempt(() => transact(async (storage) => storage.remove(otherBoardNoticeItem)));
  }

  return { notice: computed(() => stored.get(otherBoardNoticeItem)), of, dismissNotice };
});
