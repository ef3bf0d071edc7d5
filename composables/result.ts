import { computed, type ComputedRef } from 'vue';
import { useActions } from '@/composables/play/actions';
import { copyText } from '@/lib/browser/clipboard';
import { nextMidnight } from '@/lib/game/calendar';
import { resultAsSquares } from '@/lib/share/forms';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';

interface Result {
  footnote: ComputedRef<string>;
  next: ComputedRef<{ label: string; go: () => Promise<void> }>;
  share: () => Promise<void>;
}

/** What a result card says and does in any mode. `streakText` is empty where there is no streak to tell. */
export function useResult(streakText: () => string): Result {
  const game = useGame();
  const clock = useClock();
  const views = useViews();
  const message = useStatusMessage();
  const actions = useActions();

  const footnote = computed(() => {
    const note = game.current && game.mode.resultNote?.(game.current);
    // The note on a board that is kept elsewhere takes the whole line.
    if (game.guesses.length === 0) return note ?? '';
    const left = Math.ceil((nextMidnight(clock.now).getTime() - clock.now.getTime()) / 60_000);
    return [note, streakText(), text.result.nextWord({ hours: Math.floor(left / 60), minutes: left % 60 })]
      .filter(Boolean)
      .join(' · ');
  });

  const next = computed(() => {
    if (game.otherDay) return { label: text.result.today, go: () => game.choose(game.modeName) };
    return { label: game.mode.isEndless ? text.result.newGame : text.result.practice, go: actions.practise };
  });

  async function share(): Promise<void> {
    if (game.current && (await copyText(resultAsSquares(game.current))))
      message.say({ shown: text.common.copied });
    else views.open('share', 'refused');
  }

  return { footnote, next, share };
}
