import type { DatedGame } from '../../../game/game';
import { withFewerCodes } from '../../../game/tally-copies';
import { trackKey } from '../../../game/track';
import { thinnedToResult, withoutUnknownFields } from '../../merge/daily-fields';
import { compareText } from '../../merge/json';
import { snapshotOf, type Snapshot } from '../../merge/snapshot';
import { parsePeriodKey } from './periods';

/** Cuts an item's content down to what one step tries to send. */
type Reduce = (content: Snapshot) => Snapshot;
/** One try at giving an item room. A later step for the same key replaces the item with a fuller one, if that fits. */
export type PriorityStep = [key: string, reduce: Reduce];

/**
 * A track's last week is taken as its latest games, and not from the clock, so that every browser makes the same plan.
 * There are more than seven, since some may be dated ahead.
 */
const RECENT_GAMES = 10;
const FEW_CODES = 20;

export const keepEverything: Reduce = (content) => content;

const reducingGames =
  (reduce: (game: DatedGame) => DatedGame | never[]): Reduce =>
  (content) => ({
    ...content,
    dailies: snapshotOf({ dailies: [...content.dailies.values()].flatMap(reduce) }).dailies,
  });

const withShortTallies: Reduce = (content) => ({
  ...content,
  tallies: new Map([...content.tallies].map(([key, tally]) => [key, withFewerCodes(tally, FEW_CODES)])),
});

/** Returns the first date of each track's latest games, by the track's key. */
function firstRecentDates(games: DatedGame[]): Map<string, string> {
  const tracks = [...Map.groupBy(games, trackKey)];
  return new Map(
    tracks.map(([key, own]) => [
      key,
      own
        .map(({ date }) => date)
        .sort()
        .slice(-RECENT_GAMES)[0] ?? '',
    ]),
  );
}

/**
 * Gives the order in which a full quota is shared out: every track's last week with its guesses; settings, restarts,
 * records and tallies; results, newest first across all tracks; older boards, likewise; and last, unknown fields.
 */
export function stepsByPriority(wanted: Map<string, Snapshot>): PriorityStep[] {
  const gamesAt = (key: string): DatedGame[] => [...(wanted.get(key)?.dailies.values() ?? [])];
  const keys = [...wanted.keys()].sort(compareText);
  // A period is ranked by its last month and not by its games, which differ from one browser to another.
  const periods = keys
    .flatMap((key) => parsePeriodKey(key) ?? [])
    .sort((a, b) => compareText(b.lastMonth, a.lastMonth))
    .map(({ key }) => key);
  const others = keys.filter((key) => !parsePeriodKey(key));
  const tallies = others.filter((key) => wanted.get(key)?.tallies.size);
  // In reverse order of their keys, the settings come first, then restarts, then records.
  const choices = others.filter((key) => !tallies.includes(key)).reverse();

  const firstDates = firstRecentDates(periods.flatMap(gamesAt));
  const isRecent = (game: DatedGame): boolean => game.date >= (firstDates.get(trackKey(game)) ?? '');
  const recentBoards = reducingGames((game) => (isRecent(game) ? withoutUnknownFields(game) : []));
  const results = reducingGames((game) =>
    isRecent(game) ? withoutUnknownFields(game) : thinnedToResult(game),
  );
  const steps = (stepKeys: string[], reduce: Reduce): PriorityStep[] => stepKeys.map((key) => [key, reduce]);
  return [
    // Removals go in the first step too, or a browser that still has a removed game would keep sending it.
    ...steps(
      periods.filter((key) => gamesAt(key).some(isRecent) || wanted.get(key)?.removals.size),
      recentBoards,
    ),
    ...steps(choices, keepEverything),
    ...steps(tallies, withShortTallies),
    ...steps(periods, results),
    ...steps(periods, reducingGames(withoutUnknownFields)),
    ...steps([...tallies, ...periods], keepEverything),
  ];
}
