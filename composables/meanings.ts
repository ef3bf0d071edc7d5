import { shallowRef, watch, type Ref } from 'vue';
import { answersOf } from '@/lib/game/game';
import { loadMeaning, type Meaning } from '@/lib/words/definitions';
import { useGame } from '@/stores/play/game';

/** Those of the game's answers, once they are loaded. The card reads well without them, so a failure shows none. */
export function useMeanings(): Ref<Meaning[] | undefined> {
  const game = useGame();
  const meanings = shallowRef<Meaning[]>();
  watch(
    () => game.current?.answer,
    async (answer = '') => {
      meanings.value = undefined;
      const { language } = game.puzzle;
      const words = answersOf({ answer }).filter(Boolean);
      const loaded = await Promise.all(
        words.map((word) => loadMeaning(language, word).catch(() => ({ language, word }))),
      );
      if (answer === game.current?.answer) meanings.value = loaded;
    },
    { immediate: true },
  );
  return meanings;
}
