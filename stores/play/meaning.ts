import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { meaningSlot } from '@/lib/storage/page/meaning';
import { update } from '@/lib/storage/transaction';
import { loadMeaning, type Meaning } from '@/lib/words/definitions';
import { useGame } from '@/stores/play/game';
import { useStoredValues } from '@/stores/storage/values';

/** The meaning of a finished game's answer. The card reads well without one, so a failure shows none. */
export const useMeaning = defineStore('meaning', () => {
  const game = useGame();
  const stored = useStoredValues();
  const fetched = shallowRef<Meaning>();
  const finished = computed(() => (game.over && !game.mode.variant ? game.current : undefined));
  const isWanted = (meaning?: Meaning): boolean =>
    meaning?.word === finished.value?.answer && meaning?.language === finished.value?.language;
  const current = computed(() => finished.value && [stored.get(meaningSlot), fetched.value].find(isWanted));

  async function load(): Promise<void> {
    if (!finished.value || current.value) return;
    const { language, answer: word } = finished.value;
    const { isToday } = game;
    let meaning: Meaning = { language, word };
    try {
      meaning = await loadMeaning(language, word);
      if (isToday) update(meaningSlot, () => meaning).catch(() => undefined);
    } catch {
      // The next page tries again.
    }
    if (isWanted(meaning)) fetched.value = meaning;
  }

  /** Resolves once the opening board's meaning is at hand. */
  function follow(): Promise<void> {
    watch([finished, current], load);
    return load();
  }

  return { current, follow };
});
