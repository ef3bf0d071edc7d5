import { useEventListener } from '@vueuse/core';
import { nextTick, onMounted, watch } from 'vue';
import { moveOnFrom } from '@/lib/browser/focus';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';

/** A game can come this much later than the closing of the view that it was chosen in. */
const JUST_NOW_MS = 500;

/** Where the game is played: the typing field, or else the result. */
const playingPlace = (): HTMLElement | null => document.querySelector('[data-typing], .hands');
const focusGame = (): void => playingPlace()?.focus({ preventScroll: true });
const hasNoFocus = (): boolean => document.activeElement === document.body;

/** Keeps focus where a screen reader lets letters through. It never takes it from the address bar. */
export function usePlayFocus(): void {
  const game = useGame();
  const reveal = useReveal();
  const views = useViews();
  // It is in the page's HTML. If a page loads with nothing focused, a reader starts to read all of it out.
  const landing = document.getElementById('landing');
  const moveOn = (): void => moveOnFrom(landing, focusGame);
  const enter = (): void => (landing ?? playingPlace())?.focus({ preventScroll: true });
  useEventListener(landing, 'focus', moveOn);

  function arrive(): void {
    const hasFocus = document.hasFocus();
    // It is the first stop for whoever comes in by Tab, and none on the way out.
    if (landing) landing.tabIndex = hasFocus ? -1 : 0;
    if (hasFocus && hasNoFocus() && getSelection()?.type !== 'Range') enter();
  }
  onMounted(() => {
    if (document.activeElement === landing) moveOn();
    arrive();
  });
  // The control that was clicked or tabbed to gets its turn first.
  useEventListener(['focus', 'blur', 'click'], () => setTimeout(arrive));

  // A game or an ending that comes while a view is open is reached when the view closes.
  const stage = (): string => `${game.board} ${reveal.showsResult}`;
  let reached = stage();
  let viewClosedAt = -Infinity;
  watch([stage, () => views.current], async (_, [, viewBefore]) => {
    await nextTick();
    if (views.current) return;
    if (viewBefore) viewClosedAt = performance.now();
    const isWanted = stage() !== reached || hasNoFocus() || document.activeElement === playingPlace();
    reached = stage();
    if (!isWanted || !document.hasFocus()) return;
    // An ending has enough to say without the landing.
    const hasLostPlace = hasNoFocus() && !reveal.showsResult;
    if (hasLostPlace || performance.now() - viewClosedAt < JUST_NOW_MS) enter();
    else focusGame();
  });
}
