import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { answersOf } from '@/lib/game/game';
import { meaningSlot } from '@/lib/storage/page/meaning';
import { update } from '@/lib/storage/transaction';
import { loadMeaning, type Meaning } from '@/lib/words/definitions';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import { useStoredValues } from '@/stores/storage/values';

/** The meanings of a finished game's answers. The card reads well without them, so a failure shows none. */
export const useMeanings = defineStore('meanings', () => {
  const game = useGame();
  const settings = useSettings();
  const stored = useStoredValues();
  const fetched = shallowRef<Meaning[]>([]);
  // A game that sync has thinned may have no words.
  const words = computed(() =>
    game.current && game.over ? answersOf(game.current).filter(Boolean) : undefined,
  );

  /** Undefined until all are at hand. */
  const current = computed(() => {
    const known = [stored.get(meaningSlot), ...fetched.value].filter(
      (one) => one?.language === game.puzzle.language,
    );
    const found = words.value?.map((word) => known.find((one) => one?.word === word));
    return found?.every((one) => one !== undefined) ? found : undefined;
  });

  async function load(): Promise<void> {
    const wanted = words.value;
    if (!wanted || current.value) return;
    const { language } = game.puzzle;
    // A finished board that a page opens on is today's classic daily in the chosen language.
    const isKept = game.isToday && game.puzzle.kind === 'daily' && language === settings.values.language;
    async function meaningOf(word: string): Promise<Meaning> {
      const meaning = await loadMeaning(language, word);
      if (isKept) update(meaningSlot, () => meaning).catch(() => undefined);
      return meaning;
    }
    const meanings = await Promise.all(
      wanted.map((word) => meaningOf(word).catch(() => ({ language, word }))),
    );
    if (wanted === words.value) fetched.value = meanings;
  }

  /** Resolves once the opening board's meanings are at hand. */
  function follow(): Promise<void> {
    watch([words, current], load);
    return load();
  }

  return { current, follow };
});
