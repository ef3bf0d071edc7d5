import { promiseTimeout, useEventListener } from '@vueuse/core';
import { nextTick, onMounted, watch } from 'vue';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';

const LOADING_MS = 300;

/** Goes to where the game is played: the typing field, or else the result. */
export function focusGame(): void {
  // Behind an open view both are inert, and nothing happens.
  document.querySelector<HTMLElement>('[data-typing], .hands')?.focus({ preventScroll: true });
}

/** The popup's HTML has a text box that takes focus while the page loads. */
async function relieveStandIn(): Promise<void> {
  const standIn = document.getElementById('first-focus');
  if (!standIn) return;
  // A reader does not name what had focus as the page loaded. It names where focus goes afterwards.
  await promiseTimeout(LOADING_MS);
  if (document.activeElement === standIn) focusGame();
  // A reader can be well behind the page, and must still find it.
  await promiseTimeout(10 * LOADING_MS);
  standIn.remove();
}

/** Keeps focus where a screen reader lets letters through. It never takes it from the address bar. */
export function usePlayFocus(): void {
  const game = useGame();
  const reveal = useReveal();
  const views = useViews();

  function focusIfNothingHas(): void {
    const isSelecting = getSelection()?.isCollapsed === false;
    if (document.hasFocus() && document.activeElement === document.body && !isSelecting) focusGame();
  }
  onMounted(() => {
    focusIfNothingHas();
    void relieveStandIn();
  });
  // The control that was clicked or tabbed to gets its turn first.
  useEventListener(['focus', 'click'], () => setTimeout(focusIfNothingHas));

  // A game or an ending that comes while a view is open is reached when the view closes.
  const stage = (): string => `${game.board} ${reveal.showsResult}`;
  let reached = stage();
  watch([stage, () => views.current], async () => {
    await nextTick();
    if (views.current) return;
    if (stage() !== reached && document.hasFocus()) focusGame();
    else focusIfNothingHas();
    reached = stage();
  });
}
