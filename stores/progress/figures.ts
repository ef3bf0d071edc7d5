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

/** What the board's surroundings show of history: the new tab's panels, the result card and the banners. */
export const useFigures = defineStore('figures', () => {
  const summary = useSummary();
  const game = useGame();
  const reveal = useReveal();
  const clock = useClock();

  // Changes wait for the tiles, or they would give the ending away.
  const revealed = computed<Summary | undefined>((before) =>
    before && reveal.isRevealing ? before : summary.current,
  );
  /** The dated track that goes with the board. */
  const daily = computed<Track>(() => game.puzzleIn(dailyModeFor(game.puzzle.kind)));
  /** A game that counts nowhere gets the daily's figures. */
  const track = computed<Track>(() => (game.mode.countsIn ? game.puzzle : daily.value));
  const shown = computed(
    () => revealed.value && figuresOf(revealed.value, track.value, modeOf(track.value), clock.now),
  );
  /** That daily's recent dates. */
  const days = computed(() => revealed.value?.calendars[trackKey(daily.value)]?.recent ?? {});

  return { revealed, daily, track, shown, days };
});
