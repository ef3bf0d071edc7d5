import { defineStore } from 'pinia';
import { computed, watchEffect } from 'vue';
import { isOnTime, type Game } from '@/lib/game/game';
import { dailyStats, practiceStats } from '@/lib/game/stats';
import { practiceLogSlot } from '@/lib/storage/practice';
import { useClock } from './clock';
import { useGame } from './game';
import { useHistory } from './history';
import { useStored } from './stored';

/** The figures of the current mode. A challenge has none, and shows the daily's. */
export const useStats = defineStore('stats', () => {
  const [history, game, clock, stored] = [useHistory(), useGame(), useClock(), useStored()];
  const isPractice = computed(() => game.puzzle.kind === 'practice');
  const logSlot = computed(() => practiceLogSlot(game.practice));
  watchEffect(() => isPractice.value && void stored.track([logSlot.value]));

  const tallies = computed(() => {
    const { language, length } = game.practice;
    return [...history.tallies.values()].filter(
      (tally) => tally.language === language && tally.length === length,
    );
  });
  const daily = computed(() => dailyStats(history.dailies.values(), clock.today));

  /** The finished games whose boards are at hand, oldest first. */
  const games = computed<Game[]>(() =>
    isPractice.value
      ? (stored.get(logSlot.value)?.recent ?? [])
      : [...history.dailies.values()].filter(isOnTime).sort((a, b) => (a.date < b.date ? -1 : 1)),
  );

  return {
    isLoaded: computed(() => history.isLoaded),
    isPractice,
    current: computed(() => (isPractice.value ? practiceStats(tallies.value) : daily.value)),
    hinted: computed(() =>
      isPractice.value ? tallies.value.reduce((sum, tally) => sum + tally.hinted, 0) : 0,
    ),
    games,
  };
});
