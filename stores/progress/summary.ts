import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { lastBelievableDay } from '@/lib/stats/ahead';
import { dayOf } from '@/lib/game/calendar';
import { isRestartAhead } from '@/lib/stats/restart';
import { agreesWith, holdsFor, type Summary } from '@/lib/stats/summary';
import { dailySlot } from '@/lib/storage/history/games';
import { basisFrom } from '@/lib/storage/records';
import { causeOf, reportProblem } from '@/lib/storage/problems';
import { restartsFrom } from '@/lib/storage/restarts';
import { settingsSlot } from '@/lib/storage/settings';
import { summarySlot, unpacked } from '@/lib/storage/history/summary';
import { rebuildSummary, repairSummary } from '@/lib/storage/history/summary-repair';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import { useStoredValues } from '@/stores/storage/values';

/** What the page knows of history without reading it. While that is being rebuilt, the last one stands. */
export const useSummary = defineStore('summary', () => {
  const stored = useStoredValues();
  const settings = useSettings();
  const clock = useClock();
  const game = useGame();
  const current = shallowRef<Summary>();
  let latestTurn = 0;

  const language = computed(() => settings.values.language);
  const slot = computed(() => summarySlot(language.value));
  const restarts = computed(() => restartsFrom(stored.get(settingsSlot)));
  const basis = computed(() => basisFrom(stored.get(settingsSlot), language.value, clock.today));
  const restart = computed(() => basis.value.restart);
  /** The imported records that count. */
  const records = computed(() => basis.value.records);

  function storedIfItHolds(): Summary | undefined {
    const summary = unpacked(stored.get(slot.value));
    return summary && holdsFor(summary, clock.today, restart.value, records.value) ? summary : undefined;
  }

  async function take(known: Summary | undefined, workOut: typeof rebuildSummary): Promise<void> {
    const turn = ++latestTurn;
    try {
      const summary = known ?? (await workOut(language.value));
      if (turn === latestTurn || !current.value) current.value = summary;
    } catch (error) {
      reportProblem({ kind: 'read-failed', cause: causeOf(error) });
    }
  }

  /** Call once the opening values are read. Resolves when there is a summary to show. */
  function follow(): Promise<void> {
    watch(slot, (other) => stored.load([other]));
    watch([slot, () => stored.get(slot.value), basis], () => take(storedIfItHolds(), repairSummary));
    // These games are at hand, and show up a summary that something has gone past.
    const summary = storedIfItHolds();
    const isTrue = [clock.today, game.yesterday].every(
      (date) =>
        summary && agreesWith(summary, date, stored.get(dailySlot({ language: language.value, date }))),
    );
    // A repair would wait for an import to end.
    return take(isTrue ? summary : undefined, rebuildSummary);
  }

  const gamesAhead = computed(() => {
    const lastDay = lastBelievableDay(clock.today);
    return Object.keys(current.value?.recent ?? {})
      .filter((date) => date > lastDay)
      .sort();
  });
  const restartsAhead = computed(() =>
    restarts.value
      .filter((one) => isRestartAhead(one, clock.today))
      .map(({ at }) => dayOf(new Date(at * 1000))),
  );
  const lastAhead = computed(() => [...gamesAhead.value, ...restartsAhead.value].sort().at(-1));

  return { current, restart, records, gamesAhead, restartsAhead, lastAhead, follow };
});
