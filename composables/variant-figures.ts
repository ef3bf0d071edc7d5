import { onScopeDispose, watchEffect } from 'vue';
import type { Puzzle } from '@/lib/game/track';
import type { Stats } from '@/lib/stats/stats';
import { modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import { titleSince, useFigures } from '@/stores/progress/figures';
import { useSummary } from '@/stores/progress/summary';
import { useVariantRecord } from '@/stores/progress/variants';

const FEWEST_ROWS = 6;

/** A variant's figures, as a card shows them. */
export function variantFigures(
  puzzle: Puzzle,
  stats: Stats,
): { title: string; stats: Stats; fewest: number } {
  const { name, boards, rows } = modeOf(puzzle);
  const mode = puzzle.date ? text.modes.daily.name : text.modes.practice.name;
  const title = boards > 1 ? text.boards.statsTitle({ name: name(), mode }) : name();
  // With no last row, the bars end at the longest win.
  const bars = rows < Infinity ? rows : Math.max(FEWEST_ROWS, stats.distribution.findLastIndex(Boolean) + 1);
  return {
    title: titleSince(title, useSummary().restart),
    stats: { ...stats, distribution: stats.distribution.slice(0, bars) },
    fewest: boards,
  };
}

/** Has the new tab's panel show the figures of the variant on the board. */
export function useVariantPanel(): void {
  const game = useGame();
  const figures = useFigures();
  const record = useVariantRecord();
  watchEffect(() => (figures.ofVariant = record.current && variantFigures(game.puzzle, record.current)));
  onScopeDispose(() => (figures.ofVariant = undefined));
}
