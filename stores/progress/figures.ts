import { defineStore } from 'pinia';
import { computed } from 'vue';
import { trackKey, type Track } from '@/lib/game/track';
import { dailyModeFor, modeOf } from '@/lib/modes';
import { figuresOf } from '@/lib/stats/figures';
import type { Summary } from '@/lib/stats/summary';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSummary } from '@/stores/progress/summary';

/** The statistics that are shown around the board: in the new tab's panels, the result card and the banners. */
export const useFigures = defineStore('figures', () => {
  const summary = useSummary();
  const game = useGame();
  const reveal = useReveal();
  const clock = useClock();

  // While the tiles of a guess are turning, this holds the previous summary. Otherwise the statistics would give
  // away the result before the tiles do.
  const revealed = computed<Summary | undefined>((before) =>
    before && reveal.isRevealing ? before : summary.current,
  );
  /**
   * The daily track that belongs with the game on the board, such as the four-board daily for four-board practice.
   */
  const daily = computed<Track>(() =>
    game.mode.countsIn === 'dailies' ? game.puzzle : game.puzzleIn(dailyModeFor(game.puzzle.kind)),
  );
  /** The track whose statistics are shown. A game with none of its own, such as a challenge, shows the daily's. */
  const track = computed<Track>(() => (game.mode.countsIn ? game.puzzle : daily.value));
  const shown = computed(
    () => revealed.value && figuresOf(revealed.value, track.value, modeOf(track.value), clock.now),
  );
  /** The recent games of the `daily` track, by date. */
  const days = computed(() => revealed.value?.calendars[trackKey(daily.value)]?.recent ?? {});

  return { revealed, daily, track, shown, days };
});
