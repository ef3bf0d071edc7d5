import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { requestHint } from '@/lib/coach/client';
import { gameSlot } from '@/lib/storage/games';
import { markHinted } from '@/lib/storage/practice';
import { causeOf } from '@/lib/storage/problems';
import { coachText } from '@/lib/strings/coach';
import { useGame } from './game';
import { useMessages } from './messages';
import { useNotices } from './notices';
import { useStored } from './stored';

/** In practice only: first the number of possible answers, then a good guess. */
export const useHints = defineStore('hints', () => {
  const [game, stored, messages, notices] = [useGame(), useStored(), useMessages(), useNotices()];
  const position = computed(() => `${game.board} ${game.current?.answer} ${game.guesses.join()}`);
  let counted: string | undefined;
  let work: AbortController | undefined;
  watch(position, () => work?.abort(), { flush: 'sync' });

  async function ask(): Promise<void> {
    const { puzzle } = game;
    if (puzzle.kind !== 'practice' || game.over) return;
    // The mark is stored before the hint is given, so that closing the page cannot dodge it.
    const hinted = await notices.attempt(() => markHinted(puzzle));
    if (!hinted) return;
    stored.put(gameSlot(puzzle), hinted);
    if (game.current !== hinted || game.over) return;

    work?.abort();
    const { signal } = (work = new AbortController());
    const kind = counted === position.value ? 'guess' : 'count';
    const { language, length, guesses, answer } = hinted;
    try {
      const hint = await requestHint(
        { language, length, guesses, answer, difficulty: game.difficulty },
        kind,
        signal,
      );
      counted = position.value;
      const shown = hint.guess ? coachText.hintGuess(hint.guess) : coachText.hintCount(hint.remaining);
      messages.say({ shown, lingers: true });
    } catch (error) {
      if (!signal.aborted) messages.say({ shown: coachText.failed(causeOf(error)) });
    }
  }

  return { ask };
});
