import { answersOf, isUnderWay } from '@/lib/game/game';
import type { Shortcut } from '@/lib/input/keys';
import { startNextGame } from '@/lib/moves/new-game';
import { gameItem } from '@/lib/storage/history/items';
import { text } from '@/lib/text/catalogue';
import { cluesText } from '@/lib/text/clues';
import { listOf, upper } from '@/lib/text/phrases';
import { useRest } from '@/stores/page/rest';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useDrafts } from '@/stores/play/drafts';
import { useGame } from '@/stores/play/game';
import { useInputQueue } from '@/stores/play/input-queue';
import { useReveal } from '@/stores/play/reveal';
import { useTyping } from '@/stores/play/typing';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

interface Actions {
  run: (action: Shortcut | 'settings') => void;
  giveUp: () => Promise<void>;
  /** Goes to the practice game under way, or else deals a new one. */
  practise: () => Promise<void>;
}

function revealText(answer: string): string {
  const words = answersOf({ answer }).map(upper);
  return words.length > 1
    ? text.play.theWordsWere({ words: listOf(words) })
    : text.play.theWordWas({ word: upper(answer) });
}

/** What the header's buttons and the shortcuts do. */
export function useActions(): Actions {
  const game = useGame();
  const typing = useTyping();
  const input = useInputQueue();
  const drafts = useDrafts();
  const reveal = useReveal();
  const rest = useRest();
  const stored = useStoredValues();
  const views = useViews();
  const message = useStatusMessage();
  const problems = useStorageProblems();

  const endlessMode = (): string =>
    game.mode.countsIn === 'tallies' ? game.puzzle.kind : (game.mode.practice ?? 'practice');

  async function restart(giveUpId?: string): Promise<void> {
    await typing.settle();
    const name = endlessMode();
    const puzzle = game.puzzleIn(name);
    const outcome = await problems.attempt(() => startNextGame(puzzle, giveUpId));
    if (!outcome) return;
    const item = gameItem(puzzle);
    stored.put(item, outcome.game);
    if (isUnderWay(outcome.game)) {
      // The player is never asked to give up a game that is out of sight. It is put on the board instead.
      return item.key === game.board ? views.open('give-up', outcome.game?.id) : game.choose(name);
    }
    drafts.clear(item.key);
    await game.choose(name);
    const answer = outcome.abandoned?.answer;
    message.say(
      answer ? { shown: revealText(answer), answer, lingers: true } : { spoken: text.play.newGameReady },
    );
  }

  function tellClues(): void {
    // The clues of a finished game would spell its answer.
    if (rest.isResting && rest.daily) return message.say({ shown: text.today.progress({ ...rest.daily }) });
    const { current, mode } = game;
    const guesses = reveal.shownGuesses;
    const left = game.over ? 0 : mode.rows - game.guesses.length;
    const shown =
      mode.clues?.(current && { ...current, guesses }) ?? cluesText(guesses, current?.answer ?? '', left);
    message.say({ shown, lingers: true });
  }

  return {
    run(action) {
      if (action === 'new-game') void input.pauseDuring(restart);
      else if (action === 'summary') tellClues();
      else views.open(action);
    },
    giveUp() {
      views.close();
      return input.pauseDuring(() => restart(views.subject));
    },
    practise: () => input.pauseDuring(restart),
  };
}
