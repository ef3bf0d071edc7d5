import { momentOf } from '@/lib/game/calendar';
import { isRestartAhead, withRestart, type Restart } from '@/lib/stats/restart';
import { changeRestarts } from '@/lib/storage/restarts';
import { settingsSlot } from '@/lib/storage/settings';
import { readVariants } from '@/lib/storage/variants';
import { useClock } from '@/stores/page/clock';
import { useAllGames } from '@/stores/progress/all-games';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** "Start again", and its undoing. */
export function useRestarts(): Record<'startAgain' | 'undo' | 'dropAhead', () => Promise<void>> {
  const stored = useStoredValues();
  const allGames = useAllGames();
  const clock = useClock();
  const problems = useStorageProblems();
  const summary = useSummary();

  const change = (edit: (restarts: Restart[]) => Restart[]): Promise<void> =>
    problems.attempt(async () => stored.put(settingsSlot, await changeRestarts(edit)));

  async function startAgain(): Promise<void> {
    const variants = await problems.attempt(readVariants);
    if (!variants) return;
    const { dailies, tallies } = allGames.everything;
    const played = {
      dailies: [...dailies, ...variants.boards],
      tallies: [...tallies, ...variants.variantTallies],
    };
    await change((restarts) => withRestart(restarts, played, momentOf(new Date())));
  }

  function undo(): Promise<void> {
    const at = summary.restart?.at;
    return change((restarts) => {
      const index = restarts.findLastIndex((restart) => restart.at === at);
      return restarts.filter((_, other) => other !== index);
    });
  }

  const dropAhead = (): Promise<void> =>
    change((restarts) => restarts.filter((restart) => !isRestartAhead(restart, clock.today)));

  return { startAgain, undo, dropAhead };
}
