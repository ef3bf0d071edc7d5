import { onScopeDispose, shallowReactive } from 'vue';
import { requestOptions, requestRating } from '@/lib/coach/client';
import { spellingFault, splitTypedWords } from '@/lib/coach/typed-game';
import type { Options, PlayedGame, Rating } from '@/lib/coach/types';
import { findViolation, knowledgeFrom } from '@/lib/game/knowledge';
import { refusalText } from '@/lib/moves/refusal';
import { causeOf } from '@/lib/storage/problems';
import { text } from '@/lib/text/catalogue';
import { isAccepted } from '@/lib/words/lists';

interface RowOptions {
  options?: Options;
  failure?: string;
  /** The rating of the word that the player last asked about, or the problem with that word. */
  rating?: Rating;
  problem?: string;
  rate(typed: string): Promise<void>;
}

/** What else could have been played in a row of a game. */
export function useRowOptions(game: PlayedGame, row: number): RowOptions {
  const { language, length, difficulty } = game;
  const listing = new AbortController();
  let rating = new AbortController();
  onScopeDispose(() => [listing, rating].forEach((work) => work.abort()));
  const failure = (error: unknown): string => text.coach.failed({ cause: causeOf(error) });

  async function problemWith(word: string): Promise<string | undefined> {
    if (spellingFault(word, language, length)) return text.coach.options.oneWord({ length });
    if (!(await isAccepted(language, length, word)))
      return refusalText({ rule: 'unknown-word' }, word, length, difficulty);
    const violation = findViolation(word, knowledgeFrom(game.guesses.slice(0, row), game.answer), difficulty);
    return violation && refusalText(violation, word, length, difficulty);
  }

  const state = shallowReactive<RowOptions>({
    async rate(typed) {
      rating.abort();
      const { signal } = (rating = new AbortController());
      const word = splitTypedWords(typed, language).join(' ');
      let outcome: Pick<RowOptions, 'rating' | 'problem'>;
      try {
        const problem = await problemWith(word);
        outcome = { problem, rating: problem ? undefined : await requestRating(game, row, word, signal) };
      } catch (error) {
        outcome = { problem: failure(error), rating: undefined };
      }
      if (!signal.aborted) Object.assign(state, outcome);
    },
  });
  requestOptions(game, row, listing.signal).then(
    (options) => (state.options = options),
    (error: unknown) => (state.failure = failure(error)),
  );
  return state;
}
