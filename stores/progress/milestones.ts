import { omit } from 'es-toolkit';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { daysOfMonth, monthOf } from '@/lib/game/archive';
import { dayOfMoment } from '@/lib/game/calendar';
import { isClassic } from '@/lib/game/rules';
import { trackKey } from '@/lib/game/track';
import { figuresOf } from '@/lib/stats/figures';
import { milestonesOfDaily, type Milestone } from '@/lib/stats/milestones';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';

/** The milestones that the daily on the board has reached. */
export const useMilestones = defineStore('milestones', () => {
  const game = useGame();
  const figures = useFigures();
  const clock = useClock();
  const celebrated = new Set<string>();

  const reached = computed<Milestone[]>(() => {
    const { date, endedAt } = game.current ?? {};
    const { revealed: summary, shown: after, days } = figures;
    const key = trackKey(game.puzzle);
    const calendar = summary?.calendars[key];
    const counts = (day: string): boolean => days[day]?.score !== undefined;
    if (!date || !endedAt || !summary || !after || !calendar || !counts(date)) return [];
    // An older game would get the credit for what later ones added, unless it has only just been caught up.
    const isLatest = !Object.keys(days).some((day) => day > date && counts(day));
    if (!isLatest && dayOfMoment(endedAt) !== clock.today) return [];

    const without = { ...summary, calendars: { [key]: { ...calendar, recent: omit(days, [date]) } } };
    const all = milestonesOfDaily({
      score: days[date]?.score ?? 0,
      before: figuresOf(without, game.puzzle, game.mode, clock.now),
      after,
      isMonthWhole: daysOfMonth(monthOf(date)).every(counts),
    });
    return isClassic(game.mode) ? all : all.filter(({ kind }) => kind === 'streak');
  });

  /** Returns true only the first time that it is called for the game on the board. */
  function claimFlourish(): boolean {
    const isFirst = !celebrated.has(game.board);
    celebrated.add(game.board);
    return isFirst;
  }

  return { reached, claimFlourish };
});
