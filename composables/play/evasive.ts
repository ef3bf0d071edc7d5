import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { wordsLeftIn } from '@/lib/game/evasive';
import { gameItem } from '@/lib/storage/history/items';
import { undoLastGuess } from '@/lib/moves/take-back';
import { text } from '@/lib/text/catalogue';
import { upper } from '@/lib/text/phrases';
import { loadAnswers } from '@/lib/words/lists';
import { useStatusMessage } from '@/stores/page/status-message';
import { useDrafts } from '@/stores/play/drafts';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useTyping } from '@/stores/play/typing';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

export function useEvasive(): { wordsLeft: ComputedRef<number | undefined>; undo: () => Promise<void> } {
  const game = useGame();
  const reveal = useReveal();
  const typing = useTyping();
  const drafts = useDrafts();
  const message = useStatusMessage();
  const stored = useStoredValues();
  const problems = useStorageProblems();

  const list = shallowRef<{ language: string; words: string[] }>();
  watch(
    () => game.puzzle.language,
    // If this fails, so does the next guess, which says why.
    (language) =>
      loadAnswers(language, game.puzzle.length).then(
        (words) => (list.value = { language, words }),
        () => undefined,
      ),
    { immediate: true },
  );
  const wordsLeft = computed(() => {
    if (list.value?.language !== game.puzzle.language) return undefined;
    return wordsLeftIn({ guesses: reveal.shownGuesses, answer: game.current?.answer ?? '' }, list.value.words)
      .length;
  });

  function addWordsLeft(): void {
    if (wordsLeft.value && !game.over)
      message.appendSpoken(text.evasive.wordsLeft({ count: wordsLeft.value }));
  }
  watch(
    () => reveal.shownGuesses.length,
    (now, before) => now > before && addWordsLeft(),
  );

  async function undo(): Promise<void> {
    await typing.settle();
    const { current: seen, board } = game;
    if (!seen || !game.underWay) return;
    const after = await problems.attempt(() => undoLastGuess(seen));
    if (!after) return;
    stored.put(gameItem(seen), after);
    drafts.clear(board);
    if (after.guesses.length >= seen.guesses.length) return;
    message.say({ spoken: text.evasive.tookBack({ word: upper(seen.guesses.at(-1) ?? '') }) });
    addWordsLeft();
  }

  return { wordsLeft, undo };
}
