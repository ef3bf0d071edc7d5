import { resultOf, type Game } from '../game/game';
import { distributionLength } from '../game/rules';
import { emptyTally, withResult } from '../game/tally';
import { withGameCode } from '../game/tally-copies';
import { modeOf } from '../modes';
import { withRestartsNoted } from '../stats/restart';
import { logItem, tallyItem } from '../storage/history/items';
import { randomId } from '../storage/random-id';
import { settingsItem } from '../storage/settings';
import type { Transaction } from '../storage/transaction';

const LOGGED_GAMES = 100;

const streakIn = (games: Game[]): number =>
  games.length - 1 - games.findLastIndex((game) => !resultOf(game)?.won);

/** Adds a game to this browser's tally, if it is over and its mode has tallies. Dailies are counted from the games. */
export async function countInTally(storage: Transaction, game: Game): Promise<void> {
  const { kind, endedAt, hinted = false } = game;
  const mode = modeOf(game);
  const result = resultOf(game);
  if (mode.countsIn !== 'tallies' || !result || !endedAt) return;
  const log = await storage.get(logItem(game));
  const earlier = log?.recent ?? [];
  const own =
    log?.tallyId === undefined ? undefined : await storage.get(tallyItem({ kind, id: log.tallyId }));
  // A lost or closed tally is followed by one with a new id, since the old one's synced copy would win any merge.
  const before =
    own && !own.isClosed
      ? own
      : {
          ...emptyTally(randomId(), game, distributionLength(mode), endedAt),
          streak: own ? streakIn(earlier) : 0,
        };
  const after = withGameCode(withResult(before, result, hinted, endedAt), hinted, randomId());
  const restarts = (await storage.get(settingsItem))?.restarts ?? [];
  storage.set(tallyItem(after), withRestartsNoted(before, after, restarts));
  const recent = [...earlier, game].slice(-LOGGED_GAMES);
  storage.set(logItem(game), { used: [], ...log, tallyId: after.id, recent });
}
