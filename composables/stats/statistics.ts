import { computed, reactive, ref, watchEffect } from 'vue';
import { countedDailies, dailyStats } from '@/lib/stats/dailies';
import type { Game } from '@/lib/game/game';
import { practiceStats } from '@/lib/stats/tallies';
import { endsAfter, tallySince } from '@/lib/stats/restart';
import type { Stats } from '@/lib/stats/stats';
import { gamesIn } from '@/lib/game/tally';
import { practiceLogSlot } from '@/lib/modes/practice';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useAllGames } from '@/stores/progress/all-games';
import { useFigures } from '@/stores/progress/figures';
import { useSummary } from '@/stores/progress/summary';
import { useStoredValues } from '@/stores/storage/values';

interface Statistics {
  current: Stats & { hinted?: number };
  /** The finished games whose boards are at hand, oldest first. */
  games: Game[];
  /** Whether any mode has counted a game. */
  hasAny: boolean;
  /** Leaves out the records of other games. */
  isOwnOnly: boolean;
}

/** The current mode's record in full, from the games themselves. */
export function useStatistics(): Statistics {
  const allGames = useAllGames();
  const summary = useSummary();
  const figures = useFigures();
  const game = useGame();
  const clock = useClock();
  const stored = useStoredValues();
  const logSlot = computed(() => (figures.record === 'tallies' ? practiceLogSlot(game.puzzle) : undefined));
  watchEffect(() => logSlot.value && void stored.load([logSlot.value]));

  const isOwnOnly = ref(false);
  const daily = computed(() =>
    dailyStats(
      allGames.dailies.values(),
      clock.today,
      summary.restart,
      isOwnOnly.value ? [] : summary.records,
    ),
  );
  const practice = computed(() => {
    const tallies = allGames.tallies.filter(({ length }) => length === game.puzzle.length);
    return practiceStats(tallies, clock.now.getTime(), summary.restart);
  });

  return reactive({
    isOwnOnly,
    current: computed(() => (logSlot.value ? practice.value : daily.value)),
    games: computed(() =>
      logSlot.value
        ? (stored.get(logSlot.value)?.recent ?? []).filter((played) => endsAfter(played, summary.restart))
        : countedDailies(allGames.dailies.values(), clock.today, summary.restart),
    ),
    hasAny: computed(
      () =>
        daily.value.played + summary.records.length > 0 ||
        allGames.tallies.some((tally) => gamesIn(tallySince(tally, summary.restart)) > 0),
    ),
  });
}
