import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { reviewGame } from '@/lib/coach/client';
import type { Review } from '@/lib/coach/types';
import type { Game } from '@/lib/game/game';
import { causeOf } from '@/lib/storage/problems';

export const useReview = defineStore('review', () => {
  const current = shallowRef<Review>();
  const failure = ref<string>();
  let work: AbortController | undefined;

  function stop(): void {
    work?.abort();
    current.value = failure.value = undefined;
  }

  async function start(game: Game): Promise<void> {
    stop();
    const { signal } = (work = new AbortController());
    try {
      await reviewGame(game, (review) => (current.value = review), signal);
    } catch (error) {
      if (!signal.aborted) failure.value = causeOf(error);
    }
  }

  return { current, failure, start, stop };
});
