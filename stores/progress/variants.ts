import { defineStore } from 'pinia';
import { computed, shallowReactive } from 'vue';
import { dailyStats } from '@/lib/stats/dailies';
import type { Puzzle } from '@/lib/game/track';
import { practiceStats } from '@/lib/stats/tallies';
import type { Stats } from '@/lib/stats/stats';
import { TALLY_ROWS, type BoardsDaily, type TallyKind, type VariantTally } from '@/lib/game/variants';
import { modeOf } from '@/lib/modes';
import { boardsSlot, followVariants, readVariants, type VariantHistory } from '@/lib/storage/variants';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { followRecord } from '@/stores/progress/follow-record';
import { useSummary } from '@/stores/progress/summary';

/** The record in the modes beside the classic game. It is read when one of them is first shown. */
export const useVariantRecord = defineStore('variant-record', () => {
  const game = useGame();
  const clock = useClock();
  const summary = useSummary();
  const boards = shallowReactive(new Map<string, BoardsDaily>());
  const tallies = shallowReactive(new Map<string, VariantTally>());

  function apply(change: VariantHistory): void {
    for (const played of change.boards) boards.set(boardsSlot(played).key, played);
    for (const tally of change.variantTallies) tallies.set(tally.id, tally);
  }

  const { isLoaded, pending, applyPending } = followRecord(readVariants(), apply);
  followVariants((change) => {
    pending.push(change);
    applyPending();
  });

  function statsOf(puzzle: Puzzle): Stats {
    const isOfPuzzle = ({ kind, language }: Puzzle): boolean =>
      kind === puzzle.kind && language === puzzle.language;
    const { restart } = summary;
    if (puzzle.date)
      return dailyStats(
        [...boards.values()].filter(isOfPuzzle),
        clock.today,
        restart,
        [],
        modeOf(puzzle).rows,
      );
    const rows = TALLY_ROWS[puzzle.kind as TallyKind];
    return practiceStats([...tallies.values()].filter(isOfPuzzle), clock.now.getTime(), restart, rows);
  }

  return {
    isLoaded,
    statsOf,
    /** Those of the mode on the board. */
    current: computed(() => (isLoaded.value && game.mode.variant ? statsOf(game.puzzle) : undefined)),
  };
});
