import { useEventListener } from '@vueuse/core';
import { nextTick, onMounted, watch } from 'vue';
import { moveFocusAfterPause } from '@/lib/browser/focus';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';

/** A game that is chosen in a view can appear up to this long after the view has closed. */
const JUST_NOW_MS = 500;

/** Finds the element that has focus during play: the typing field, or the result card once the game is over. */
const gameElement = (): HTMLElement | null =>
  document.querySelector('[data-typing], .hands, [data-rest-card]');
const focusGame = (): void => gameElement()?.focus({ preventScroll: true });
const hasNoFocus = (): boolean => document.activeElement === document.body;

/** Keeps focus where a screen reader lets letters through. It never takes it from the address bar. */
export function usePlayFocus(): void {
  const game = useGame();
  const reveal = useReveal();
  const views = useViews();
  // This element is in the page's HTML, because a screen reader reads out the whole page if it loads with nothing focused.
  const interim = document.getElementById('interim-focus');
  const moveOn = (): void => void moveFocusAfterPause(interim, focusGame);
  const focusInterim = (): void => (interim ?? gameElement())?.focus({ preventScroll: true });
  useEventListener(interim, 'focus', moveOn);

  function onFocusChange(): void {
    const hasFocus = document.hasFocus();
    // The interim element is the first Tab stop on the way into the page, and is skipped on the way out.
    if (interim) interim.tabIndex = hasFocus ? -1 : 0;
    if (hasFocus && hasNoFocus() && getSelection()?.type !== 'Range') focusInterim();
  }
  onMounted(() => {
    if (document.activeElement === interim) moveOn();
    onFocusChange();
  });
  // The timeout lets a control that was clicked or tabbed to take focus first.
  useEventListener(['focus', 'blur', 'click'], () => setTimeout(onFocusChange));

  // Focus moves to each new board or result. If one appears while a view is open, focus moves when the view closes.
  const stage = (): string => `${game.board} ${reveal.showsResult}`;
  let focusedStage = stage();
  let viewClosedAt = -Infinity;
  watch([stage, () => views.current], async (_, [, viewBefore]) => {
    await nextTick();
    if (views.current) return;
    if (viewBefore) viewClosedAt = performance.now();
    const isWanted = stage() !== focusedStage || hasNoFocus() || document.activeElement === gameElement();
    focusedStage = stage();
    if (!isWanted || !document.hasFocus()) return;
    // A result is focused directly, because the interim element would add to an announcement that is already long.
    const hasLostFocus = hasNoFocus() && !reveal.showsResult;
    if (hasLostFocus || performance.now() - viewClosedAt < JUST_NOW_MS) focusInterim();
    else focusGame();
  });
}
