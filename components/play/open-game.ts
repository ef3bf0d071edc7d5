import type { Puzzle } from '@/lib/game/track';
import { modeOf } from '@/lib/modes';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useInputQueue } from '@/stores/play/input-queue';
import { LAYOUT_LOADERS } from '../parts';

/** Shows a game and closes any view. It loads the game and its layout first, so that no empty board flashes by. */
export async function openGame({
  kind,
  date,
  language,
}: Pick<Puzzle, 'kind'> & Partial<Puzzle>): Promise<void> {
  const game = useGame();
  const { layout } = modeOf({ kind });
  await useInputQueue().pauseDuring(async () => {
    await Promise.all([layout && LAYOUT_LOADERS[layout].load(), game.load(kind, date, language)]);
    void game.choose(kind, date, language);
    useViews().close();
  });
}
