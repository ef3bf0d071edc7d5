import { onScopeDispose, shallowReactive } from 'vue';
import { reviewGame } from '@/lib/coach/client';
import type { PlayedGame, Review } from '@/lib/coach/types';
import { causeOf } from '@/lib/storage/problems';
import { loadGlossary, type Glossary } from '@/lib/words/definitions';

interface ReviewState {
  current?: Review;
  glossary: Glossary;
  failure?: string;
}

/** The review of a game, which fills in as the coach works. Closing the view stops the coach. */
export function useReview(game: PlayedGame): Readonly<ReviewState> {
  const state = shallowReactive<ReviewState>({ glossary: new Map() });
  const work = new AbortController();
  onScopeDispose(() => work.abort());
  Promise.all([
    reviewGame(game, (review) => (state.current = review), work.signal),
    loadGlossary(game.language).then((glossary) => (state.glossary = glossary)),
  ]).catch((error: unknown) => {
    if (!work.signal.aborted) state.failure = causeOf(error);
  });
  return state;
}
