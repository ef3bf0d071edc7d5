import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, watch } from 'vue';
import { dailyStats } from '@/lib/game/daily-stats';
import type { Puzzle } from '@/lib/game/puzzle';
import { practiceStats } from '@/lib/game/practice-stats';
import type { Stats } from '@/lib/game/stats';
import { TALLY_ROWS, type BoardsDaily, type TallyKind, type VariantTally } from '@/lib/game/variants';
import { modeOf } from '@/lib/modes';
import { causeOf, reportProblem } from '@/lib/storage/problems';
import { boardsSlot, followVariants, readVariants, type VariantHistory } from '@/lib/storage/variants';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSummary } from '@/stores/progress/summary';

/** The record in the modes beside the classic game. It is read when one of them is first shown. */
export const useVariantRecord = defineStore('variant-record', () => {
  const game = useGame();
  const reveal = useReveal();
  const clock = useClock();
  const summary = useSummary();
  const boards = shallowReactive(new Map<string, BoardsDaily>());
  const tallies = shallowReactive(new Map<string, VariantTally>());
  const isLoaded = ref(false);
  const pending: VariantHistory[] = [];

  function apply(change: VariantHistory): void {
    for (const played of change.boards) boards.set(boardsSlot(played).key, played);
    for (const tally of change.variantTallies) tallies.set(tally.id, tally);
  }

  // Changes wait for the tiles, or the figures would give the ending away.
  function applyPending(): void {
    if (isLoaded.value && !reveal.isRevealing) pending.splice(0).forEach(apply);
  }

  followVariants((change) => {
    pending.push(change);
    applyPending();
  });
  watch(() => reveal.isRevealing, applyPending);
  readVariants()
    .then(apply, (error: unknown) => reportProblem({ kind: 'read-failed', cause: causeOf(error) }))
    .finally(() => {
      isLoaded.value = true;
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
