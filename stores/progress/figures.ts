import { defineStore } from 'pinia';
import { computed } from 'vue';
import { classicDaily, trackFromKey, trackKey, type Track } from '@/lib/game/track';
import { modeOf } from '@/lib/modes';
import { figuresOf } from '@/lib/stats/figures';
import type { Summary } from '@/lib/stats/summary';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSummary } from '@/stores/progress/summary';
import { useSettings } from '@/stores/settings/settings';

/** What the board's surroundings show of history: the new tab's panels, the result card and the banners. */
export const useFigures = defineStore('figures', () => {
  const summary = useSummary();
  const settings = useSettings();
  const game = useGame();
  const reveal = useReveal();
  const clock = useClock();

  // Changes wait for the tiles, or they would give the ending away.
  const revealed = computed<Summary | undefined>((before) =>
    before && reveal.isRevealing ? before : summary.current,
  );
  const daily = computed(() => classicDaily(settings.values.language));
  /** A game that counts nowhere gets the daily's figures. */
  const track = computed<Track>(() => (game.mode.countsIn ? game.puzzle : daily.value));
  const shown = computed(
    () => revealed.value && figuresOf(revealed.value, track.value, modeOf(track.value), clock.now),
  );
  /** The classic daily's recent dates. */
  const days = computed(() => revealed.value?.calendars[trackKey(daily.value)]?.recent ?? {});

  /** A track whose game of yesterday is unfinished: that of the board, if it is one. */
  const unfinished = computed(() => {
    const calendars = revealed.value?.calendars ?? {};
    const key = [trackKey(track.value), ...Object.keys(calendars)].find(
      (one) => calendars[one]?.recent[clock.yesterday]?.[0] === 'unfinished',
    );
    return key === undefined ? undefined : trackFromKey(key);
  });

  return { revealed, track, shown, days, unfinished };
});
