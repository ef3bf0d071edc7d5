import { useDocumentVisibility } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Review } from '@/lib/coach/types';
import type { Game } from '@/lib/game/game';
import { isClassic } from '@/lib/game/rules';
import { ratingsItem, saveRating, type GameRating } from '@/lib/storage/page/ratings';
import { useGame } from '@/stores/play/game';
import { useStoredValues } from '@/stores/storage/values';

const keyOf = ({ language, difficulty, answer, guesses }: Game): string =>
  [language, difficulty, answer, ...guesses].join(' ');

async function rate(game: Game, signal: AbortSignal): Promise<GameRating | undefined> {
  const { reviewGame } = await import('@/lib/coach/client');
  let review: Review | undefined;
  await reviewGame(game, (latest) => (review = latest), signal);
  if (!review?.summary) return undefined;
  const { summary, coachGame } = review;
  return {
    game: keyOf(game),
    skill: summary.skill,
    coachScore: coachGame && coachGame.findIndex(({ word }) => word === game.answer) + 1,
    isFlawless: summary.isFlawless,
  };
}

/** The coach's rating of the finished classic game on the board. The coach works while the last row's tiles flip. */
export const useRating = defineStore('rating', () => {
  const game = useGame();
  const stored = useStoredValues();
  const visibility = useDocumentVisibility();
  const latest = shallowRef<GameRating>();

  const key = computed(() =>
    game.current && game.over && isClassic(game.mode) && game.guesses.length > 0
      ? keyOf(game.current)
      : undefined,
  );
  const current = computed(() =>
    [latest.value, ...(stored.get(ratingsItem)?.ratings ?? [])].find((one) => one && one.game === key.value),
  );

  async function rateCurrent(signal: AbortSignal): Promise<void> {
    const finished = game.current;
    const rating = finished && (await rate(finished, signal));
    if (!rating) return;
    latest.value = rating;
    // A page never opens on a finished game of another mode.
    if (finished.kind === 'daily') await saveRating(rating);
  }

  watch(
    // A hidden page leaves the work to the one in use.
    () => !current.value && visibility.value === 'visible' && key.value,
    (unrated, _, onCleanup) => {
      if (!unrated) return;
      const work = new AbortController();
      onCleanup(() => work.abort());
      // The card is complete without the rating, and Review says why if the coach cannot work.
      rateCurrent(work.signal).catch(() => undefined);
    },
    { immediate: true },
  );

  return { current, isExpected: computed(() => key.value !== undefined) };
});
