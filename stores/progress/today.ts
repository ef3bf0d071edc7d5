import { defineStore } from 'pinia';
import { computed } from 'vue';
import { isSameTrack, trackFromKey, trackKey } from '@/lib/game/track';
import { spanLanguages } from '@/lib/modes';
import { isOpenSinceYesterday } from '@/lib/stats/figures';
import { dailiesToday, dailyToday, unfinishedDailies } from '@/lib/stats/today';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useSettings } from '@/stores/settings/settings';

/** The player's dailies for today, and which of them are still to be played. */
export const useToday = defineStore('today', () => {
  const figures = useFigures();
  const settings = useSettings();
  const game = useGame();
  const clock = useClock();

  const dailies = computed(() =>
    figures.revealed ? dailiesToday(figures.revealed, settings.values.language, clock.today) : [],
  );
  const left = computed(() => unfinishedDailies(dailies.value));
  const hasSeveral = computed(() => dailies.value.length > 1);
  const onBoard = computed(() =>
    game.isToday ? dailies.value.find(({ track }) => isSameTrack(track, game.puzzle)) : undefined,
  );

  /** The next unfinished daily after the one on the board. The search wraps round to the start of the list. */
  const next = computed(() => {
    const after = onBoard.value ? dailies.value.indexOf(onBoard.value) + 1 : 0;
    return unfinishedDailies(dailies.value.slice(after))[0] ?? left.value[0];
  });

  /**
   * The daily whose game from yesterday can still be finished. If there are several, the longest streak is chosen,
   * and in a tie the track on the board.
   */
  const sinceYesterday = computed(() => {
    const summary = figures.revealed;
    if (!summary) return undefined;
    return [trackKey(figures.track), ...Object.keys(summary.calendars)]
      .filter((key) => isOpenSinceYesterday(summary, key, clock.today))
      .map((key) => dailyToday(summary, trackFromKey(key), clock.today))
      .sort((a, b) => b.savableStreak - a.savableStreak)[0];
  });

  return {
    dailies,
    hasSeveral,
    namesLanguages: computed(() => spanLanguages(dailies.value)),
    tally: computed(() => ({ done: dailies.value.length - left.value.length, count: dailies.value.length })),
    /** True when the player has several dailies and all are finished, so that the whole day can be shared. */
    isComplete: computed(() => hasSeveral.value && left.value.length === 0),
    onBoard,
    next,
    sinceYesterday,
  };
});
