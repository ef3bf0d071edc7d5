import { onScopeDispose, shallowReactive } from 'vue';
import { reviewGame } from '@/lib/coach/client';
import type { PlayedGame, Review } from '@/lib/coach/types';
import { causeOf } from '@/lib/storage/problems';

interface ReviewState {
  current?: Review;
  failure?: string;
}

/** The review of a game, which fills in as the coach works. Closing the view stops the coach. */
export function useReview(game: PlayedGame): Readonly<ReviewState> {
  const state = shallowReactive<ReviewState>({});
  const work = new AbortController();
  onScopeDispose(() => work.abort());
  reviewGame(game, (review) => (state.current = review), work.signal).catch((error: unknown) => {
    if (!work.signal.aborted) state.failure = causeOf(error);
  });
  return state;
}
