import { afterPaint } from './patience';

const STEP_MS = 350;

/**
 * Moves focus on from a landing, unless the player has meanwhile, or has left the page. Orca passes over a move in silence, and keeps the
 * letters, if it comes as a page loads, from outside the page, or from something that has just gone. A second move
 * is heard.
 */
export function moveOnFrom(landing: Element | null, move: () => void): void {
  void afterPaint().then(() =>
    setTimeout(() => document.hasFocus() && document.activeElement === landing && move(), STEP_MS),
  );
}
