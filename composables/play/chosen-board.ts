import { useEventListener } from '@vueuse/core';
import { computed, ref, watch, type ComputedRef } from 'vue';
import { boardsAfter, type Board } from '@/lib/game/boards';
import { answersOf } from '@/lib/game/game';
import { scoreGuess } from '@/lib/game/score';
import { isCharacter } from '@/lib/input/keys';
import { scoredWordText } from '@/lib/text/board';
import { text } from '@/lib/text/catalogue';
import { boardClues } from '@/lib/text/clues';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSettings } from '@/stores/settings/settings';

interface ChosenBoard {
  /** As far as the tiles have turned. */
  boards: ComputedRef<Board[]>;
  /** The board that the keys show alone. It is never a solved one. */
  chosen: ComputedRef<number | undefined>;
  /** Chooses a board and tells its clues, or lets go of the chosen one. The digit keys do the same. */
  toggle: (index: number) => void;
}

export function useChosenBoard(): ChosenBoard {
  const game = useGame();
  const reveal = useReveal();
  const message = useStatusMessage();
  const settings = useSettings();
  const views = useViews();

  const boards = computed(() => {
    // A daily has no words before its first guess, nor once sync has thinned it.
    const answers = game.current?.answer
      ? answersOf(game.current)
      : new Array<string>(game.mode.boards).fill('');
    return boardsAfter(reveal.shownGuesses, answers);
  });
  const wanted = ref<number>();
  const chosen = computed(() =>
    game.over || boards.value[wanted.value ?? -1]?.isSolved ? undefined : wanted.value,
  );
  watch([() => game.board, () => game.over], () => (wanted.value = undefined));

  watch(
    () => reveal.shownGuesses.length,
    () => {
      const { guesses, answer } = boards.value[chosen.value ?? -1] ?? {};
      const guess = guesses?.at(-1);
      if (!guess || !answer) return;
      const clues = scoredWordText(guess, scoreGuess(guess, answer));
      message.appendSpoken(text.boards.aboutBoard({ board: (chosen.value ?? 0) + 1, clues }));
    },
  );

  function toggle(index: number): void {
    const board = boards.value[index];
    if (!board) return;
    const letsGo = chosen.value === index;
    wanted.value = letsGo ? undefined : index;
    message.say({ spoken: letsGo ? text.boards.allBoards : boardClues(board, index) });
  }

  useEventListener('keydown', (event) => {
    const isForBoards = settings.values.shortcuts && !views.current && !event.repeat && isCharacter(event);
    if (isForBoards && /^\d$/.test(event.key)) toggle(Number(event.key) - 1);
  });

  return { boards, chosen, toggle };
}
