import type { DatedGame } from '@/lib/game/game';
import { removalOf } from '@/lib/game/removal';
import { saveRestart, undoRestarts } from '@/lib/storage/restarts';
import { settingsItem, type StoredSettings } from '@/lib/storage/settings';
import { removeGames } from '@/lib/sync/merge/save';
import { text } from '@/lib/text/catalogue';
import { useStatusMessage } from '@/stores/page/status-message';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

interface Corrections {
  startAgain(): Promise<void>;
  undoRestart(): Promise<void>;
  /** Takes away these games, and any restart, that a clock which was ahead left behind. */
  removeAhead(games: DatedGame[]): Promise<void>;
}

/** What takes games out of the figures. Only the player may ask for any of it. */
export function useCorrections(): Corrections {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const summary = useSummary();
  const message = useStatusMessage();

  const save = (write: () => Promise<StoredSettings>): Promise<void> =>
    problems.attempt(async () => stored.put(settingsItem, await write()));

  const startAgain = (): Promise<void> => save(saveRestart);

  async function undoRestart(): Promise<void> {
    const { restart } = summary.adjustments;
    if (restart) await save(() => undoRestarts([restart.id]));
  }

  async function removeAhead(games: DatedGame[]): Promise<void> {
    const { restartIds } = summary.ahead;
    if (restartIds.length > 0) await save(() => undoRestarts(restartIds));
    await problems.attempt(async () => {
      await removeGames(games.map(removalOf));
      message.say({ shown: text.ahead.removed });
    });
  }

  return { startAgain, undoRestart, removeAhead };
}
