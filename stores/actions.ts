import { defineStore } from 'pinia';
import { knowledgeFrom } from '@/lib/game/difficulty';
import { isUnderWay, MAX_GUESSES } from '@/lib/game/game';
import type { Shortcut } from '@/lib/input/keys';
import { gameSlot } from '@/lib/storage/games';
import { loadPlay } from '@/lib/storage/load-play';
import { gameText } from '@/lib/strings/game';
import { useDrafts } from './drafts';
import { useGame } from './game';
import { useMessages } from './messages';
import { useNotices } from './notices';
import { useReveal } from './reveal';
import { useStored } from './stored';
import { useTyping } from './typing';
import { useViews } from './views';

/** What the header's buttons and the shortcuts do. */
export const useActions = defineStore('actions', () => {
  const [game, typing, drafts, reveal] = [useGame(), useTyping(), useDrafts(), useReveal()];
  const [stored, views, messages, notices] = [useStored(), useViews(), useMessages(), useNotices()];
  let askedAbout: string | undefined;

  async function restart(giveUpId?: string): Promise<void> {
    await typing.settle();
    const slot = gameSlot(game.practice);
    const outcome = await notices.attempt(async () =>
      (await loadPlay()).restartPractice(game.practice, giveUpId),
    );
    if (!outcome) return;
    stored.put(slot, outcome.game);
    if (outcome.game.kind === 'practice' && isUnderWay(outcome.game)) {
      askedAbout = outcome.game.id;
      return views.open('give-up');
    }
    drafts.clear(slot.key);
    const chosen = game.choose('practice');
    const answer = outcome.abandoned?.answer;
    messages.say(
      answer
        ? { shown: gameText.theWordWas(answer), answer, lingers: true }
        : { spoken: gameText.newGameReady },
    );
    await chosen;
  }

  async function giveUp(): Promise<void> {
    views.close();
    await restart(askedAbout);
  }

  /** Goes to the practice game under way, or else deals a new one. */
  function practise(): Promise<void> {
    return isUnderWay(stored.get(gameSlot(game.practice))) ? game.choose('practice') : restart();
  }

  async function summarise(): Promise<void> {
    const { summaryText } = await import('@/lib/strings/summary');
    const guesses = reveal.isCovered ? [] : game.guesses.slice(0, reveal.shownRows);
    const known = knowledgeFrom(guesses, game.current?.answer ?? '');
    const left = game.over ? 0 : MAX_GUESSES - game.guesses.length;
    messages.say({ shown: summaryText(known, left), lingers: true });
  }

  function run(action: Shortcut | 'settings'): void {
    if (action === 'new-game') void restart();
    else if (action === 'summary') void summarise();
    else views.open(action);
  }

  return { run, giveUp, practise };
});
