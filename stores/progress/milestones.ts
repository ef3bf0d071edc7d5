import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { isDated, resultOf, type Game } from '@/lib/game/game';
import { endsWholeMonth, milestonesOfLatestDaily } from '@/lib/stats/milestones';
import { flawlessItem } from '@/lib/storage/page/flawless';
import { update } from '@/lib/storage/transaction';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useStoredValues } from '@/stores/storage/values';

/** The milestones that the classic daily on the board has reached. */
export const useMilestones = defineStore('milestones', () => {
  const game = useGame();
  const figures = useFigures();
  const stored = useStoredValues();

  const reached = computed(() => {
    const { current } = game;
    const { days, shown: stats } = figures;
    if (current?.kind !== 'daily' || !isDated(current) || !stats) return [];
    const scoreOn = (day: string): number | undefined => days[day]?.score;
    const score = scoreOn(current.date);
    // Once a later daily has been played, the statistics no longer show what this one reached.
    const isLatest = Object.keys(days).every((day) => day <= current.date || scoreOn(day) === undefined);
    if (score === undefined || !isLatest) return [];
    const flawless = stored.get(flawlessItem);
    return milestonesOfLatestDaily(score, stats, {
      month: endsWholeMonth(current.date, (day) => scoreOn(day) !== undefined),
      flawless: flawless?.board === game.board && flawless.guesses.join() === current.guesses.join(),
    });
  });

  async function askCoach(won: Game, board: string): Promise<void> {
    const { markGames } = await import('@/lib/coach/client');
    let isFlawless = false;
    await markGames([won], (_, marks) => (isFlawless = marks.isFlawless), new AbortController().signal);
    if (isFlawless) await update(flawlessItem, () => ({ board, guesses: won.guesses }));
  }

  // Only the page on which the game was won asks the coach, which works while the last row's tiles flip.
  watch([() => game.board, () => game.underWay], ([board], [boardBefore, wasUnderWay]) => {
    const { current } = game;
    if (board !== boardBefore || !wasUnderWay || document.hidden || current?.kind !== 'daily') return;
    // A failure can be ignored, because the Statistics view rates every daily again.
    if (resultOf(current)?.won && current.guesses.length > 2) askCoach(current, board).catch(() => undefined);
  });

  return { reached };
});
