import { computedAsync } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { loadDefinition } from '@/lib/words/definitions';
import { useGame } from './game';

/** The meaning of a finished game's answer. The card reads well without one, so a failure shows none. */
export const useDefinition = defineStore('definition', () => {
  const game = useGame();
  const loaded = computedAsync(async () => {
    if (!game.over || !game.current) return undefined;
    const { language, answer } = game.current;
    return { answer, definition: await loadDefinition(language, answer).catch(() => undefined) };
  });
  const isReady = computed(() => game.over && loaded.value?.answer === game.current?.answer);
  return { isReady, current: computed(() => (isReady.value ? loaded.value?.definition : undefined)) };
});
