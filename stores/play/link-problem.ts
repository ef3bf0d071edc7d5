import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { useGame } from '@/stores/play/game';

/** Says why a challenge link did not open. The message stays until the player plays or chooses something else. */
export const useLinkProblem = defineStore('link-problem', () => {
  const game = useGame();
  const message = ref<string>();
  watch([() => game.board, () => game.guesses.length], () => (message.value = undefined), { flush: 'sync' });
  return { message };
});
