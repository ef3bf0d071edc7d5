import { useEventListener, whenever } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { isWeb } from '@/lib/browser/edition';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useDrafts } from '@/stores/play/drafts';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useToday } from '@/stores/progress/today';
import { useSettings } from '@/stores/settings/settings';

/** Decides when the page is at rest: the day's games are done, and a card without letters stands in for the board. */
export const useRest = defineStore('rest', () => {
  const game = useGame();
  const drafts = useDrafts();
  const reveal = useReveal();
  const today = useToday();
  const settings = useSettings();
  const views = useViews();
  const message = useStatusMessage();
  const isNewTab = ref(false);

  /** The board has a game that the player has begun, a challenge, or one of their dailies, and it is not over. */
  const hasGameToFinish = computed(() => {
    const isChallenge = !game.mode.countsIn;
    return (
      !game.over && Boolean(game.underWay || isChallenge || drafts.of(game.board)?.letters || today.onBoard)
    );
  });

  /** The daily that leads the card, and whose board Show board opens. */
  const daily = computed(() => today.dailies[0]);

  const isDayDone = computed(() => {
    // While the summary is being rebuilt there is no list of dailies, and the answer must not show meanwhile.
    if (!daily.value) return game.over && game.isToday;
    // A player who has just changed the language has yet to play in it.
    if (daily.value.track.language !== settings.values.language) return false;
    return today.dailies.every(({ progress }) => progress === 'won' || progress === 'lost');
  });

  const isResting = computed(() => {
    // A backup from the extension can bring the Discreet setting to the web edition, which has no rest page.
    if (isWeb) return false;
    const isBusy = game.isInUse || hasGameToFinish.value || reveal.isRevealing;
    return (isNewTab.value || settings.values.discreet) && isDayDone.value && !isBusy;
  });

  /** Views that show letters close with the board. */
  function putBoardAway(): void {
    game.isInUse = false;
    if (views.current === 'review' || views.current === 'other-board') views.close();
  }

  /** Puts the leading daily behind the card, since the calendar, the statistics and Share all follow the board. */
  async function settle(): Promise<void> {
    if (!isResting.value) return;
    putBoardAway();
    // The last message may name the answer.
    message.clear();
    if (!daily.value || (today.onBoard === daily.value && game.isToday)) return;
    const board = { mode: daily.value.track.kind };
    await game.loadBoard(board);
    if (isResting.value) game.show(board);
  }

  function onLeave(): void {
    // A player who looks something up in the middle of a review comes back to it, unless they chose Discreet.
    if (settings.values.discreet || views.current !== 'review') putBoardAway();
  }

  if (!isWeb) {
    useEventListener(document, 'visibilitychange', () => document.hidden && onLeave());
    whenever(() => settings.values.discreet, putBoardAway);
  }

  /** Call it once the page has read its stored values. It resolves when the page is ready to be shown. */
  function follow(page: { isNewTab: boolean }): Promise<void> {
    isNewTab.value = page.isNewTab;
    watch([isResting, () => game.board, () => daily.value?.track.kind], settle);
    return settle();
  }

  return { isResting, hasGameToFinish, daily, follow, showBoard: (): void => void (game.isInUse = true) };
});
