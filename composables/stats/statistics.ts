import { computed, reactive, ref, watchEffect } from 'vue';
import type { Game } from '@/lib/game/game';
import { gamesIn } from '@/lib/game/tally';
import { trackFromKey, trackKey, type Track } from '@/lib/game/track';
import { modeOf, MODES } from '@/lib/modes';
import { countedDailies } from '@/lib/stats/dailies';
import { figuresOf, tracksIn, type Figures } from '@/lib/stats/figures';
import { tallySinceRestart } from '@/lib/stats/restart';
import { recordsIn } from '@/lib/stats/summary';
import { summarise } from '@/lib/stats/summarise';
import { logItem, tallyItem } from '@/lib/storage/history/items';
import { useClock } from '@/stores/page/clock';
import { useHistory } from '@/stores/progress/history';
import { useSummary } from '@/stores/progress/summary';
import { useStoredValues } from '@/stores/storage/values';

interface Statistics {
  /** The key of the track that is shown. */
  key: string;
  figures: Figures;
  /** That track's finished games that are stored in this browser, oldest first. */
  games: Game[];
  hasRecords: boolean;
  /** When true, records imported from other games are left out. */
  isOwnOnly: boolean;
  /** The statistics of every track that has games, and of the track that the view opened on. */
  all: Figures[];
}

const inOrder = (a: Track, b: Track): number =>
  a.language.localeCompare(b.language) ||
  Object.keys(MODES).indexOf(a.kind) - Object.keys(MODES).indexOf(b.kind) ||
  a.length - b.length;

/** The state of the Statistics view. It counts from the games themselves, not from the stored summary. */
export function useStatistics(firstKey: string): Statistics {
  const history = useHistory();
  const summary = useSummary();
  const clock = useClock();
  const stored = useStoredValues();
  const key = ref(firstKey);
  const isOwnOnly = ref(false);
  const track = computed(() => trackFromKey(key.value));
  const hasDates = computed(() => modeOf(track.value).countsIn === 'dailies');
  watchEffect(() => hasDates.value || stored.load([logItem(track.value)]));

  const whole = computed(() => summarise(history.all, summary.adjustments, clock.today));
  const own = computed(() => summarise(history.all, { ...summary.adjustments, records: [] }, clock.today));
  const figuresIn = (one: Track, source = whole.value): Figures =>
    figuresOf(source, one, modeOf(one), clock.now);

  return reactive({
    key,
    isOwnOnly,
    figures: computed(() => figuresIn(track.value, isOwnOnly.value ? own.value : whole.value)),
    games: computed(() => {
      const { restart } = summary.adjustments;
      if (hasDates.value) return countedDailies(history.dailiesIn(track.value), clock.today, restart);
      const { recent = [], tallyId = '' } = stored.get(logItem(track.value)) ?? {};
      const tally = history.all.tallies.get(tallyItem({ ...track.value, id: tallyId }).key);
      // A restart hides the earlier games of this browser's tally, so only the latest of the log are left.
      const left = tally && restart ? gamesIn(tallySinceRestart(tally, restart)) : Infinity;
      return recent.slice(Math.max(0, recent.length - left));
    }),
    hasRecords: computed(() => recordsIn(summary.adjustments, key.value).length > 0),
    all: computed(() => {
      const keys = new Set([firstKey, key.value, ...tracksIn(whole.value).map(trackKey)]);
      return [...keys]
        .map(trackFromKey)
        .sort(inOrder)
        .map((one) => figuresIn(one));
    }),
  });
}
