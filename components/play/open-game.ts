import type { Puzzle } from '@/lib/game/track';
import { modeOf } from '@/lib/modes';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { TABLE_LOADERS } from '../parts';

/** Goes to a game from anywhere. It waits for the game and its table, so that no empty board shows between. */
export async function openGame({
  kind,
  date,
  language,
}: Pick<Puzzle, 'kind'> & Partial<Puzzle>): Promise<void> {
  const game = useGame();
  const { table } = modeOf({ kind });
  await Promise.all([table && TABLE_LOADERS[table].load(), game.load(kind, date, language)]);
  void game.choose(kind, date, language);
  useViews().close();
}
