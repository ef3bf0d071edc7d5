import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { dayOf } from '@/lib/game/calendar';
import { classicDaily, trackKey } from '@/lib/game/track';
import { latestPlausibleDay } from '@/lib/stats/ahead';
import { activeEntries, isRestartAhead } from '@/lib/stats/restart';
import { summaryMatchesGame, isSummaryValid, type Summary } from '@/lib/stats/summary';
import { dailyItem } from '@/lib/storage/history/items';
import { summaryItem, parseSummary } from '@/lib/storage/history/summary';
import { readSummary, rebuildSummary } from '@/lib/storage/history/summary-repair';
import { causeOf, reportProblem } from '@/lib/storage/problems';
import { restartAndRecordsFrom } from '@/lib/storage/records';
import { settingsItem } from '@/lib/storage/settings';
import { useClock } from '@/stores/page/clock';
import { useSettings } from '@/stores/settings/settings';
import { useStoredValues } from '@/stores/storage/values';

/** Holds the summary, from which the page shows figures without reading history. The old one stays during a rebuild. */
export const useSummary = defineStore('summary', () => {
  const stored = useStoredValues();
  const settings = useSettings();
  const clock = useClock();
  const current = shallowRef<Summary>();
  const adjustments = computed(() => restartAndRecordsFrom(stored.get(settingsItem), clock.today));
  let latestTurn = 0;

  function storedIfUpToDate(): Summary | undefined {
    const summary = parseSummary(stored.get(summaryItem));
    return summary && isSummaryValid(summary, adjustments.value, clock.today) ? summary : undefined;
  }

  async function show(known: Summary | undefined, otherwise: () => Promise<Summary>): Promise<void> {
    const turn = ++latestTurn;
    try {
      const summary = known ?? (await otherwise());
      if (turn === latestTurn || !current.value) current.value = summary;
    } catch (error) {
      reportProblem({ kind: 'read-failed', cause: causeOf(error) });
    }
  }

  /** The page has read today's and yesterday's daily anyway. If the summary differs from them, it is out of date. */
  function matchesOpeningGames(summary: Summary): boolean {
    const track = classicDaily(settings.values.language);
    return [clock.today, clock.yesterday].every((date) =>
      summaryMatchesGame(summary, trackKey(track), date, stored.get(dailyItem({ ...track, date }))),
    );
  }

  /** Call once the opening values are read. Resolves when there is a summary to show. */
  function follow(): Promise<void> {
    watch([() => stored.get(summaryItem), adjustments], () => show(storedIfUpToDate(), readSummary));
    const summary = storedIfUpToDate();
    // An opening page rebuilds the summary itself, because `readSummary` would wait for any import to end.
    return show(summary && matchesOpeningGames(summary) ? summary : undefined, rebuildSummary);
  }

  /** Lists the dates of games and restarts that lie in the future, because the clock was once set ahead. */
  const ahead = computed(() => {
    const lastDay = latestPlausibleDay(clock.today);
    const dates = Object.values(current.value?.calendars ?? {}).flatMap(({ recent }) => Object.keys(recent));
    const games = dates.filter((date) => date > lastDay).sort();
    const entries = activeEntries(stored.get(settingsItem)?.restarts ?? []);
    const times = new Map(
      entries.filter((entry) => isRestartAhead(entry, clock.today)).map(({ id, at }) => [id, at]),
    );
    const restarts = [...times.values()].map((at) => dayOf(new Date(at * 1000)));
    return { games, restarts, restartIds: [...times.keys()], last: [...games, ...restarts].sort().at(-1) };
  });

  return { current, adjustments, ahead, follow };
});
