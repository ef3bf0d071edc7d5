import { dayOf } from '../game/calendar';
import { isOver } from '../game/game';
import { latestPlausibleDay } from '../stats/ahead';
import { tallyCountsOf, nextChangeTime, restartEntries, withRestartsUndone } from '../stats/restart';
import { readHistory } from './history/read';
import { randomId } from './random-id';
import { recordsFrom } from './records';
import { changeSettings, type StoredSettings } from './settings';

/** Hides from the figures every finished game and every record that this browser has now. */
export async function saveRestart(): Promise<StoredSettings> {
  const history = await readHistory();
  const now = Date.now();
  // A game that a wrong clock dated ahead is not in the figures yet, and its date may still be played.
  const lastDay = latestPlausibleDay(dayOf(new Date(now)));
  const dailies = [...history.dailies.values()].filter((game) => isOver(game) && game.date <= lastDay);
  const tallies = [...history.tallies.values()].map((tally) => ({ ...tally, counts: tallyCountsOf(tally) }));
  return changeSettings((stored) => {
    const { restarts = [] } = stored;
    const press = { id: randomId(), at: Math.floor(now / 1000), changedAt: nextChangeTime(restarts, now) };
    const added = restartEntries(press, { dailies, tallies, records: recordsFrom(stored) });
    return { restarts: [...restarts, ...added] };
  });
}

export function undoRestarts(ids: string[]): Promise<StoredSettings> {
  return changeSettings(({ restarts = [] }) => ({ restarts: withRestartsUndone(restarts, ids, Date.now()) }));
}
