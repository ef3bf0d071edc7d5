import { computed, type ComputedRef } from 'vue';
import { useRestarts } from '@/composables/stats/restarts';
import type { DailyGame } from '@/lib/game/game';
import { removalOf } from '@/lib/game/removal';
import { storeRemovals } from '@/lib/sync/absorb';
import { text } from '@/lib/text/catalogue';
import { useStatusMessage } from '@/stores/page/status-message';
import { useAllGames } from '@/stores/progress/all-games';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';

/** Takes away what a clock that was ahead left behind. Only the player may ask for that. */
export function useRemovingAhead(): { games: ComputedRef<DailyGame[]>; removeAll: () => Promise<void> } {
  const summary = useSummary();
  const allGames = useAllGames();
  const restarts = useRestarts();
  const problems = useStorageProblems();
  const message = useStatusMessage();
  const games = computed(() => summary.gamesAhead.flatMap((date) => allGames.dailies.get(date) ?? []));

  async function removeAll(): Promise<void> {
    if (summary.restartsAhead.length > 0) await restarts.dropAhead();
    await problems.attempt(async () => {
      await storeRemovals(games.value.map(removalOf));
      message.say({ shown: text.ahead.removed });
    });
  }

  return { games, removeAll };
}
