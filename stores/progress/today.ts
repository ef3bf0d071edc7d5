import { defineStore } from 'pinia';
import { computed } from 'vue';
import { isSameTrack, trackFromKey, trackKey } from '@/lib/game/track';
import { hasSeveralLanguages } from '@/lib/modes';
import { dailiesToday, mostUrgentDaily, unfinishedDailies, type DailyToday } from '@/lib/stats/today';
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

  const found = computed(
    () => figures.revealed && dailiesToday(figures.revealed, settings.values.language, clock.today),
  );
  const dailies = computed(() => found.value?.listed ?? []);
  const left = computed(() => unfinishedDailies(dailies.value));
  const hasSeveral = computed(() => dailies.value.length > 1);
  const hasBoardsTrack = ({ track }: DailyToday): boolean => isSameTrack(track, game.puzzle);
  /** The listed daily whose game of today, or one of whose missed days, is on the board. */
  const onBoard = computed(() => {
    const daily = dailies.value.find(hasBoardsTrack);
    return game.isToday || daily?.missedDays.some((day) => day === game.puzzle.date) ? daily : undefined;
  });

  /** The next unfinished daily after the one on the board. The search wraps round to the start of the list. */
  const next = computed(() => {
    const after = onBoard.value ? dailies.value.indexOf(onBoard.value) + 1 : 0;
    return unfinishedDailies(dailies.value.slice(after))[0] ?? left.value[0];
  });

  /** The daily whose missed days the page offers. If several are equally urgent, it is the one on the board. */
  const catchUp = computed(() => {
    const behind = dailies.value.filter(({ missedDays }) => missedDays.length > 0);
    return mostUrgentDaily([...behind.filter(hasBoardsTrack), ...behind]);
  });

  /** A daily whose game of yesterday was cut short by midnight. It is offered even if no streak depends on it. */
  const begunYesterday = computed(() => {
    const calendars = figures.revealed?.calendars ?? {};
    const key = [trackKey(figures.daily), ...Object.keys(calendars)].find(
      (one) => calendars[one]?.recent[clock.yesterday]?.progress === 'begun',
    );
    return key === undefined ? undefined : trackFromKey(key);
  });

  return {
    dailies,
    regular: computed(() => found.value?.regular ?? []),
    hasSeveral,
    namesLanguages: computed(() => hasSeveralLanguages(dailies.value)),
    tally: computed(() => ({ done: dailies.value.length - left.value.length, count: dailies.value.length })),
    /** True when the player has several dailies and all are finished, so that the whole day can be shared. */
    isComplete: computed(() => hasSeveral.value && left.value.length === 0),
    onBoard,
    next,
    catchUp,
    begunYesterday,
  };
});
