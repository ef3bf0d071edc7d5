import type { Puzzle } from '@/lib/game/track';
import { useViews } from '@/stores/page/views';
import { openGame } from '../play/open-game';

/** Opens a date's game, and over it the board of that date that does not count. */
export async function showOtherBoard(puzzle: Puzzle): Promise<void> {
  await openGame(puzzle);
  useViews().open('other-board');
}
