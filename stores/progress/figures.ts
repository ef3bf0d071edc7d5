import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { LANGUAGE_NAMES } from '@/lib/game/language';
import { practiceStats } from '@/lib/stats/tallies';
import type { Stats } from '@/lib/stats/stats';
import { summaryStats, type Summary } from '@/lib/stats/summary';
import type { Mode } from '@/lib/modes/mode';
import { tallySlot } from '@/lib/storage/history/games';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSummary } from '@/stores/progress/summary';
import { useSettings } from '@/stores/settings/settings';
import { useStoredValues } from '@/stores/storage/values';

interface Figures {
  record: NonNullable<Mode['countsIn']>;
  title: string;
  stats: Stats;
  /** The other games whose records are in the figures. */
  includes?: string[];
  days: Summary['recent'];
}

/** Names the language too, where it is not the interface's. */
export function titleSince(name: string, restart?: { at: number }): string {
  const { language } = useSettings().values;
  const title = language === textLanguage() ? name : `${name} · ${LANGUAGE_NAMES[language]}`;
  return restart ? text.stats.since({ title, date: dateText.date(new Date(restart.at * 1000)) }) : title;
}

/** What the new tab's panels and the result card show. A mode that counts nowhere gets the daily's. */
export const useFigures = defineStore('figures', () => {
  const stored = useStoredValues();
  const summary = useSummary();
  const game = useGame();
  const reveal = useReveal();
  const clock = useClock();

  const record = computed(() => game.mode.countsIn ?? 'dailies');
  const tallySlots = computed(() =>
    record.value === 'tallies' ? (summary.current?.tallyIds[game.puzzle.length] ?? []).map(tallySlot) : [],
  );

  const shown = computed<Figures | undefined>((before) => {
    const { current, restart } = summary;
    // Changes wait for the tiles, or the figures would give the ending away.
    if (!current || (before && reveal.isRevealing) || !tallySlots.value.every(stored.isLoaded)) return before;
    const days = current.recent;
    if (record.value === 'dailies') {
      const title = titleSince(text.stats.title, current.restart);
      const includes = current.records?.map(({ name }) => name);
      return { record: 'dailies', title, stats: summaryStats(current, clock.today), includes, days };
    }
    const tallies = tallySlots.value.flatMap((slot) => stored.get(slot) ?? []);
    const title = titleSince(text.stats.records.tallies(game.puzzle), restart);
    return { record: 'tallies', title, stats: practiceStats(tallies, clock.now.getTime(), restart), days };
  });

  /** Resolves once the opening board's figures are at hand. */
  async function follow(): Promise<void> {
    watch(tallySlots, (slots) => stored.load(slots));
    await summary.follow();
    await stored.load(tallySlots.value);
  }

  /** A variant's table puts its own here, for the panel. */
  const ofVariant = shallowRef<Pick<Figures, 'title' | 'stats' | 'includes'> & { fewest: number }>();

  return { record, shown, ofVariant, follow };
});
