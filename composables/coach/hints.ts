import { computed, watch } from 'vue';
import { gameItem } from '@/lib/storage/history/items';
import { markHinted } from '@/lib/moves/hint';
import { causeOf } from '@/lib/storage/problems';
import { text } from '@/lib/text/catalogue';
import { upper } from '@/lib/text/phrases';
import { useStatusMessage } from '@/stores/page/status-message';
import { useGame } from '@/stores/play/game';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** Gives the function that asks for a hint: first the number of possible answers, then a good guess. */
export function useHints(): () => Promise<void> {
  const game = useGame();
  const stored = useStoredValues();
  const message = useStatusMessage();
  const problems = useStorageProblems();
  const position = computed(() => `${game.board} ${game.current?.answer} ${game.guesses.join()}`);
  let counted: string | undefined;
  let work: AbortController | undefined;
  watch(position, () => work?.abort(), { flush: 'sync' });

  return async () => {
    const { puzzle } = game;
    if (!game.mode.allowsHints || game.over) return;
    // The game is marked as hinted before the hint is shown, so that closing the page cannot avoid the mark.
    const hinted = await problems.attempt(() => markHinted(puzzle));
    if (!hinted) return;
    stored.put(gameItem(puzzle), hinted);
    if (game.current !== hinted || game.over) return;

    work?.abort();
    const { signal } = (work = new AbortController());
    const kind = counted === position.value ? 'guess' : 'count';
    const { language, length, guesses, answer } = hinted;
    const asked = { language, length, guesses, answer, difficulty: game.difficulty };
    try {
      const { requestHint } = await import('@/lib/coach/client');
      const { guess, remaining } = await requestHint(asked, kind, signal);
      counted = position.value;
      const shown = guess
        ? text.coach.hintGuess({ word: upper(guess) })
        : text.coach.hintCount({ count: remaining });
      message.say({ shown, lingers: true });
    } catch (error) {
      if (!signal.aborted) message.say({ shown: text.coach.failed({ cause: causeOf(error) }) });
    }
  };
}
