import { afterPaint } from './patience';

const STEP_MS = 350;

/**
 * Orca passes over a move of focus in silence, and keeps the letters, if it comes as a page loads, from outside the
 * page, or from something that has just gone. A second move is heard. So focus goes to a landing first, and moves on
 * from there unless the player has gone elsewhere.
 */
export function moveOnFrom(landing: Element | null, move: () => void): void {
  void afterPaint().then(() =>
    setTimeout(() => document.hasFocus() && document.activeElement === landing && move(), STEP_MS),
  );
}
