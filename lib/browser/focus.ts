import { delay } from 'es-toolkit';
import { afterPaint } from './waiting';

const SECOND_MOVE_DELAY_MS = 350;

/**
 * The Orca screen reader misses a move of focus that comes while a page loads, from outside the page, or from an element
 * that was just removed. It then announces nothing, and treats letters as its own commands. It does notice a second move.
 * So callers focus an invisible interim element first, and this makes the second move unless focus has gone elsewhere.
 */
export async function moveFocusAfterPause(interim: Element | null, move: () => void): Promise<void> {
  await afterPaint();
  await delay(SECOND_MOVE_DELAY_MS);
  if (document.hasFocus() && document.activeElement === interim) move();
}
