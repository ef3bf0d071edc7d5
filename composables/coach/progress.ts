import { computed, reactive, ref, shallowRef, triggerRef, watch } from 'vue';
import { cacheKeyOf, loadGrades } from '@/lib/coach/cache';
import { skillProgressOf, type SkillProgress } from '@/lib/coach/progress';
import type { GameGrades } from '@/lib/coach/types';
import type { Game } from '@/lib/game/game';
import { causeOf } from '@/lib/storage/problems';

/** Only this many of the latest games are marked, since more would take the coach many minutes. */
const MOST_MARKED = 1000;

interface CoachProgress {
  current?: SkillProgress;
  hasFlawless: boolean;
  marked: number;
  total: number;
  isWorking: boolean;
  failure?: string;
}

/** Has the coach mark these dailies, which are oldest first. It stops when the view closes. */
export function useCoachProgress(dailies: () => readonly Game[]): CoachProgress {
  const games = computed(() =>
    dailies()
      .filter(({ guesses }) => guesses.length > 0)
      .slice(-MOST_MARKED),
  );
  const marks = shallowRef<ReadonlyMap<string, GameGrades>>();
  const failure = ref<string>();

  watch(
    () => games.value.map(cacheKeyOf).join(),
    (_keys, _before, onCleanup) => {
      const language = games.value[0]?.language;
      if (!language) return;
      const work = new AbortController();
      onCleanup(() => work.abort());
      const show = (found: ReadonlyMap<string, GameGrades>): void => {
        marks.value = found;
        triggerRef(marks);
      };
      failure.value = undefined;
      loadGrades(language, games.value, show, work.signal).catch((error: unknown) => {
        if (!work.signal.aborted) failure.value = causeOf(error);
      });
    },
    { immediate: true },
  );

  const marked = computed(() =>
    games.value.flatMap((game) => {
      const found = marks.value?.get(cacheKeyOf(game));
      return found ? [{ ...game, marks: found }] : [];
    }),
  );
  return reactive({
    current: computed(() => skillProgressOf(marked.value)),
    hasFlawless: computed(() => marked.value.some((game) => game.marks.isFlawless)),
    marked: computed(() => marked.value.length),
    total: computed(() => games.value.length),
    isWorking: computed(() => !failure.value && marked.value.length < games.value.length),
    failure,
  });
}
