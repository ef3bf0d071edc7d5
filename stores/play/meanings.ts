import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { answersOf } from '@/lib/game/game';
import { meaningItem } from '@/lib/storage/page/meaning';
import { loadMeaning, type Meaning } from '@/lib/words/definitions';
import { useGame } from '@/stores/play/game';
import { useStoredValues } from '@/stores/storage/values';

/** The meanings of a finished game's answers. If they fail to load, the result card simply shows none. */
export const useMeanings = defineStore('meanings', () => {
  const game = useGame();
  const stored = useStoredValues();
  const fetched = shallowRef<Meaning[]>([]);
  // A game that was cut down to its result, to fit browser sync, may have no answer.
  const words = computed(() =>
    game.current && game.over ? answersOf(game.current).filter(Boolean) : undefined,
  );

  /** It is undefined until the meanings of all the answers are loaded. */
  const current = computed(() => {
    const known = [stored.get(meaningItem), ...fetched.value].filter(
      (one) => one?.language === game.puzzle.language,
    );
    const found = words.value?.map((word) => known.find((one) => one?.word === word));
    return found?.every((one) => one !== undefined) ? found : undefined;
  });

  async function load(): Promise<void> {
    const wanted = words.value;
    if (!wanted || current.value) return;
    const { language } = game.puzzle;
    const meaningOf = (word: string): Promise<Meaning> =>
      loadMeaning(language, word).catch(() => ({ language, word, definitions: [] }));
    const meanings = await Promise.all(wanted.map(meaningOf));
    if (wanted === words.value) fetched.value = meanings;
  }

  /** Loads the meanings whenever a game ends. It resolves once those of the current board are loaded. */
  function follow(): Promise<void> {
    watch([words, current], load);
    return load();
  }

  return { current, follow };
});
